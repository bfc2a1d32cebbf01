from tests.audio.conftest import extension as extension
from tests.audio.conftest import no_extension as no_extension
