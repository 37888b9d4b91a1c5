//! What stands round the core: the disk, TeX and threads.
