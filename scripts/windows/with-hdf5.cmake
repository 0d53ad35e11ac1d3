# NetCDF says that it needs HDF5, but leaves it to GDAL to find it first.
include(${CMAKE_CURRENT_LIST_DIR}/with-zlib.cmake)
set(HDF5_USE_STATIC_LIBRARIES ON)
find_package(HDF5 REQUIRED COMPONENTS C HL)

# Static libraries are searched in order, and the high-level one calls the other.
target_link_libraries(hdf5::hdf5_hl INTERFACE HDF5::HDF5)
