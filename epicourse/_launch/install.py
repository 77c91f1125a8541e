"""Add the course to a Jupyter that others share. binder/postBuild runs this."""

import json
import shutil
import sys
from pathlib import Path
from typing import Any

_HERE = Path(__file__).parent
_EXTENSIONS = "jupyter_server_config.d"
_SERVER = "jupyter_server_config.json"
# What the first release wrote among the host's settings, where it reached every page.
_RETIRED: dict[str, dict[str, Any]] = {
    "labconfig/default_setting_overrides.json": {
        "@jupyterlab/apputils-extension:notification": {
            "checkForUpdates": False,
            "fetchNews": "false",
        }
    },
    _SERVER: {
        "VoilaConfiguration": {
            "template": "epicourse",
            "extension_denylist": ["jupyterlab-jupytext", "jupyterlab_pygments"],
        },
        "VoilaExecutor": {
            "cell_error_instruction": (
                "Open this lesson in JupyterLab and run it to see the error."
            )
        },
        "TagRemovePreprocessor": {
            "enabled": True,
            "remove_cell_tags": ["exercise", "walkthrough"],
        },
        "MappingKernelManager": {"cull_idle_timeout": 120, "cull_interval": 30},
        "ServerApp": {
            "tornado_settings": {
                "mathjax_url": None,
                "mathjax_config": None,
                "websocket_max_message_size": 10**9,
            }
        },
        "LabApp": {
            "news_url": None,
            "check_for_updates_class": "jupyterlab.NeverCheckForUpdate",
            "extension_manager": "readonly",
        },
    },
}


def install(prefix: Path) -> None:
    """Only files under the course's own name are added."""
    etc = prefix / "etc/jupyter"
    _retire(etc)
    shutil.copytree(_HERE / "share", prefix / "share/jupyter", dirs_exist_ok=True)
    shutil.copytree(_HERE / "etc" / _EXTENSIONS, etc / _EXTENSIONS, dirs_exist_ok=True)


def _retire(etc: Path) -> None:
    """A host may have chosen the same values, so first look for two that none would."""
    server = _read(etc / _SERVER)
    signs = {
        "VoilaConfiguration": "template",
        "VoilaExecutor": "cell_error_instruction",
    }
    if all(
        server.get(s, {}).get(k) != _RETIRED[_SERVER][s][k] for s, k in signs.items()
    ):
        return
    for name, ours in _RETIRED.items():  # the signs go last, in case this is cut short
        file = (etc / name).resolve()
        settings = _read(file)
        if (theirs := _without(ours, settings)) == settings:
            continue
        if theirs:
            partial = file.with_name(f".{file.name}.partial")
            shutil.copy(file, partial)  # for its permissions
            partial.write_text(json.dumps(theirs, indent=2), encoding="utf-8")
            partial.replace(file)
        else:
            file.unlink()
        print(f"Removed the course's old settings from {file}")


def _read(file: Path) -> dict[str, Any]:
    try:
        return dict(json.loads(file.read_bytes())) if file.exists() else {}
    except (ValueError, TypeError) as error:
        sys.exit(f"{file} is not valid: {error}. Mend it, and run this again.")


def _without(ours: dict[str, Any], settings: dict[str, Any]) -> dict[str, Any]:
    theirs = dict(settings)
    for key in ours.keys() & settings.keys():
        if isinstance(ours[key], dict) and isinstance(settings[key], dict):
            theirs[key] = _without(ours[key], settings[key])
        if theirs[key] in ({}, ours[key]):
            del theirs[key]
    return theirs


if __name__ == "__main__":
    install(Path(sys.argv[1]))
