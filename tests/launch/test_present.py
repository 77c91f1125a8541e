from jupyter_server.services.kernels.kernelmanager import ServerKernelManager

from epicourse._launch.present import Kernels


def test_a_kernel_that_is_still_starting_is_not_quiet():
    kernels = Kernels()
    kernels._kernels["starting"] = ServerKernelManager()
    assert kernels.quiet_seconds() == 0
