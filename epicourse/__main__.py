import sys

from epicourse.cli import main

sys.exit(main())
