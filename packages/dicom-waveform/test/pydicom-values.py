"""Prints what pydicom reads from each file: its attributes, or with --samples its digital samples."""
import json
import sys

import numpy
import pydicom

# Without its dictionary of vendors' tags, pydicom leaves a private UN value as bytes, as biowave does.
pydicom.datadict.private_dictionaries.clear()


def values(element):
    if element.VR == "SQ":
        return [attributes(item) for item in element.value]
    if element.is_empty:
        return []
    if isinstance(element.value, bytes):
        return element.value.hex()
    each = element.value if element.VM > 1 else [element.value]
    if element.VR == "AT":
        return [f"{tag:08X}" for tag in each]
    if element.VR in ("DS", "IS"):
        return [None if value == "" else float(value) for value in each]
    return [value if isinstance(value, (int, float)) else str(value) for value in each]


def attributes(data_set):
    return {f"{element.tag:08X}": [element.VR, values(element)] for element in data_set}


def samples(data_set):
    groups = range(len(data_set.WaveformSequence))
    arrays = [pydicom.waveforms.multiplex_array(data_set, index, as_raw=True) for index in groups]
    return [channel.tolist() for array in arrays for channel in numpy.transpose(array)]


read = samples if "--samples" in sys.argv else attributes
json.dump([read(pydicom.dcmread(path, force=True)) for path in sys.argv[1:] if path != "--samples"], sys.stdout)
