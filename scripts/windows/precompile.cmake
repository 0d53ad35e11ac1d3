# PROJ's 200 small files cannot be compiled as one, and would spend most of their time on these headers.
set(COMMON_HEADERS algorithm functional list map memory mutex set string vector)
list(TRANSFORM COMMON_HEADERS REPLACE "(.+)" "$<$<COMPILE_LANGUAGE:CXX>:<\\1$<ANGLE-R>>")
cmake_language(DEFER CALL target_precompile_headers proj PRIVATE ${COMMON_HEADERS})
