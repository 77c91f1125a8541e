"""What binder/postBuild adds to a shared Jupyter, and what it takes back."""

import json
from pathlib import Path

import pytest
from traitlets.config import Config

from epicourse._launch import install

SERVER = "etc/jupyter/jupyter_server_config.json"
LAB = "etc/jupyter/labconfig/default_setting_overrides.json"
FIRST_RELEASE = Path(__file__).with_name("first_release_settings.json")
HOSTS_OWN = {
    "MappingKernelManager": {"cull_connected": True},
    "ServerApp": {"allow_origin": "*"},
}


def write(file, settings):
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_text(json.dumps(settings))


def read(file):
    return json.loads(file.read_bytes())


def run_the_first_release(prefix, hosts_own):
    settings = Config(json.loads(json.dumps(hosts_own)))
    settings.merge(Config(read(FIRST_RELEASE)))
    write(prefix / SERVER, settings)
    news = {"checkForUpdates": False, "fetchNews": "false"}
    write(prefix / LAB, {"@jupyterlab/apputils-extension:notification": news})


def test_it_adds_only_our_template_and_every_one_of_our_extensions(tmp_path):
    install.install(tmp_path)
    added = [path for path in tmp_path.rglob("*") if path.is_file()]
    settings = [path for path in added if "templates/epicourse/" not in path.as_posix()]
    shipped = Path(install.__file__).with_name("etc") / "jupyter_server_config.d"
    assert sorted(settings) == sorted(
        tmp_path / "etc/jupyter" / shipped.name / path.name
        for path in shipped.iterdir()
    )
    for file in settings:
        [extensions] = read(file).pop("ServerApp").values()
        assert read(file) == {"ServerApp": {"jpserver_extensions": extensions}}


def test_the_first_release_s_settings_go_and_the_host_s_stay(tmp_path):
    run_the_first_release(tmp_path, HOSTS_OWN)
    (tmp_path / SERVER).chmod(0o640)
    mode = (tmp_path / SERVER).stat().st_mode
    install.install(tmp_path)
    assert read(tmp_path / SERVER) == HOSTS_OWN
    assert (tmp_path / SERVER).stat().st_mode == mode
    assert not (tmp_path / LAB).exists()


def test_what_the_host_changed_since_then_stays(tmp_path):
    run_the_first_release(tmp_path, {})
    settings, theme = read(tmp_path / SERVER), {"themes": {"theme": "Dark"}}
    settings["MappingKernelManager"]["cull_idle_timeout"] = 3600
    settings["ServerApp"]["tornado_settings"]["headers"] = {}
    write(tmp_path / SERVER, settings)
    write(tmp_path / LAB, read(tmp_path / LAB) | theme)
    install.install(tmp_path)
    assert read(tmp_path / LAB) == theme
    assert read(tmp_path / SERVER) == {
        "MappingKernelManager": {"cull_idle_timeout": 3600},
        "ServerApp": {"tornado_settings": {"headers": {}}},
    }


def test_a_host_that_chose_the_same_values_keeps_them(tmp_path):
    same = {name: read(FIRST_RELEASE)[name] for name in ("LabApp", "ServerApp")}
    write(tmp_path / SERVER, same)
    install.install(tmp_path)
    assert read(tmp_path / SERVER) == same


def test_damaged_settings_are_named_and_kept(tmp_path):
    write(tmp_path / SERVER, {})
    (tmp_path / SERVER).write_text("{ mine")
    with pytest.raises(SystemExit, match=r"jupyter_server_config\.json is not valid"):
        install.install(tmp_path)
    assert (tmp_path / SERVER).read_text() == "{ mine"
