import sys

from kpar_check.launcher import main

sys.exit(main())
