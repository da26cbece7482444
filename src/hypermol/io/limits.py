"""The sizes past which an input is refused. docs/inputs.md lists them."""

MAX_STORED_BOX = 4096  # pixels along an image's edge
MAX_MAP_VOXELS = 1024**3
MAX_OPTICS_GROUPS = 100_000
MAX_ZERNIKE_TERMS = 121
MAX_STAR_COLUMNS = 4096
MAX_STAR_VALUE = 4096  # bytes
MAX_STAR_LINE = 2**20  # bytes
MAX_CS_HEADER = 2**24  # bytes; a class takes about 1,000
MAX_MRC_EXTENDED_HEADER = 2**30  # bytes
