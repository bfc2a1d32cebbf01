"""DTS in a transport stream. It decodes to silence, and random bytes fill each frame up."""

import io
import random

import mlpkit
from mlpkit import dts
from mlpkit.carriers.ts import psi
from mlpkit.carriers.ts.write import writer
from mlpkit.core.grammar import trees
from mlpkit.core.kernels.ts.terms import PACKET, SIZE

FRAMES = 96
AUDIO_BYTES = 1010
LOST_PACKET = 300
# 5.1 at 768 kbit/s, from 24 bits.
FORMAT = {"amode": 9, "lff": 2, "rate": 15, "pcmr": 6, "vernum": 7}
# The coded audio of one frame in that format, which gives no bits to any subband.
SILENCE = bytes.fromhex(
    "0000000842108000002db6db6dffffffffffffffffffffffffffffff40000000000000000000000000000001fffe"
)


def _clean() -> bytes:
    rng, output = random.Random(0), io.BytesIO()
    bodies = (SILENCE + rng.randbytes(AUDIO_BYTES)[len(SILENCE) :] for _ in range(FRAMES))
    stream = b"".join(dts.build_core_frame(body, **FORMAT) for body in bodies)
    mlpkit.mux(stream, output, {"language": "eng", "component_type": "complete_main"})
    return output.getvalue()


def _signalled_as_stereo(stream: bytes) -> bytes:
    """As if the PMT had been made for the programme before."""
    signalling = mlpkit.info(stream).to_json()["streams"][0]["signalling"]
    right = mlpkit.descriptor(decode=signalling["descriptor"])
    stereo = {**right.fields["substream_core"], "channel_count": 2, "lfe_flag": 0}
    wrong = dts.build_hd_descriptor(substream_core=stereo)
    # The second packet holds the PMT, after its header and a pointer.
    packet = PACKET.parse(stream[SIZE : 2 * SIZE])
    assert packet.pid == writer.PMT_PID
    old = trees.write(psi.SECTION.parse(packet.payload[1:]))
    return stream.replace(old, psi.signed(psi.SECTION.parse(old.replace(right.data, wrong))))


def examples() -> dict[str, bytes]:
    clean = _clean()
    damaged = _signalled_as_stereo(clean)
    return {
        "dts.ts": clean,
        "dts_damaged.ts": damaged[: LOST_PACKET * SIZE] + damaged[(LOST_PACKET + 1) * SIZE :],
    }
