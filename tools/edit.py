"""Open the course's sources in JupyterLab, where saving a notebook saves its text."""

import argparse

from epicourse._launch import lab, serving
from tools.build.notebooks import ROOT

if __name__ == "__main__":
    parser = argparse.ArgumentParser(prog="python run.py edit", description=__doc__)
    parser.add_argument("--no-browser", action="store_true")
    browser = not parser.parse_args().no_browser
    print("When you have saved your edits, run `python run.py build`.")
    lab.serve(ROOT, serving.choose_port(None, lab.USUAL_PORT), browser=browser)
