# Most of GDAL is compiled 30 files at a time, which is several times quicker. These parts cannot be: their private names clash
# with each other's, or with windows.h's macros.
function(compile_apart target)
  list(TRANSFORM ARGN PREPEND ${CMAKE_SOURCE_DIR}/)
  set_source_files_properties(${ARGN} TARGET_DIRECTORY ${target} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endfunction()

function(keep_clashes_apart)
  set_target_properties(cpl libtiff geotiff PROPERTIES UNITY_BUILD OFF)
  compile_apart(alg alg/gdalrasterize.cpp)
  compile_apart(appslib apps/gdaltindex_lib.cpp)
  compile_apart(gdal_GTIFF frmts/gtiff/gt_wkt_srs.cpp)
  compile_apart(gdal_raw frmts/raw/iscedataset.cpp frmts/raw/hkvdataset.cpp frmts/raw/mffdataset.cpp)
  compile_apart(ogr ogr/ogrpolyhedralsurface.cpp ogr/ogrcircularstring.cpp ogr/ogrcurvepolygon.cpp ogr/ogrspatialreference.cpp
    ogr/ogr2gmlgeometry.cpp ogr/ogr2kmlgeometry.cpp ogr/ogrutils.cpp)
endfunction()

cmake_language(DEFER CALL keep_clashes_apart)
