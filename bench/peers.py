"""Times one piece of work by a Python peer: peers.py WORK FILE REPEATS. It prints what javascript.mjs does."""
import json
import statistics
import sys
import time

work, path, repeats = sys.argv[1:]

if work.startswith("mne"):
    import mne
    import mne.io.brainvision
    import mne.io.edf
elif work == "biosig":
    import biosig
else:
    import numpy
    import pydicom
    import pydicom.waveforms


def open_with_mne():
    return mne.io.read_raw(path, verbose="error")


# Each gives the samples, and the factor that takes them to microvolts.
WORKS = {
    "mne": lambda: (open_with_mne().get_data(), 1e6),
    "mne-window": lambda: (open_with_mne().get_data(start=1800 * 512, stop=1830 * 512), 1e6),
    "biosig": lambda: (biosig.data(path), 1),
    "pydicom": lambda: (list(pydicom.waveforms.generate_multiplex(pydicom.dcmread(path), as_raw=False)), 1),
}

times = []
for _ in range(int(repeats)):
    start = time.perf_counter()
    values, factor = WORKS[work]()
    times.append(time.perf_counter() - start)
if work == "pydicom":
    values = numpy.concatenate([group.ravel() for group in values])
print(json.dumps({"seconds": statistics.median(times), "mean": float(values.mean()) * factor}))
