"""What pyproject.toml cannot declare: the packages, compiling the grammars, and the optional extension."""

import os
import sys
from pathlib import Path

from setuptools import Extension, find_packages, setup
from setuptools.command.build_py import build_py

sys.path.insert(0, str(Path(__file__).parent))

from tools.grammars.output import is_current, regenerate
from tools.grammars.sources import CompilerError

# For wheels to publish: one serves Python 3.11 and all later ones. Before 3.11 the stable ABI has no buffers.
# A checkout does not use it, because an extension that was built there earlier would hide this one.
IS_ABI3 = os.environ.get("MLPKIT_ABI3") == "1" and sys.version_info >= (3, 11)


class BuildWithGrammars(build_py):
    def run(self):
        if not is_current():
            try:
                regenerate()
            except CompilerError as error:
                sys.exit(f"ksy/ has changed and generated/ could not be rebuilt: {error}")
        super().run()

    def find_package_modules(self, package, package_dir):
        # In a wheel, mlpkit.generated is the real package rather than the checkout's pointer to it.
        modules = super().find_package_modules(package, package_dir)
        return [module for module in modules if module[:2] != ("mlpkit", "generated")]


setup(
    packages=[*find_packages(include=["mlpkit", "mlpkit.*"]), "mlpkit.generated"],
    cmdclass={"build_py": BuildWithGrammars},
    ext_modules=[
        Extension(
            "mlpkit.core.kernels._native",
            ["mlpkit/core/kernels/_native.c"],
            include_dirs=["generated"],
            depends=sorted(map(str, [*Path("mlpkit").rglob("*.h"), *Path("generated").glob("*.h")])),
            # Some builds of Python ask for -O2, at which the loudness meter runs at less than half its speed.
            extra_compile_args=[] if sys.platform == "win32" else ["-O3"],
            optional=not IS_ABI3,
            py_limited_api=IS_ABI3,
            define_macros=[("Py_LIMITED_API", "0x030B0000")] if IS_ABI3 else [],
        )
    ],
    options={"bdist_wheel": {"py_limited_api": "cp311"}} if IS_ABI3 else {},
)
