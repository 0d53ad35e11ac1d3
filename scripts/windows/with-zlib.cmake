# HDF5 says that it needs zlib, but leaves it to NetCDF to find it first.
find_package(ZLIB REQUIRED)
