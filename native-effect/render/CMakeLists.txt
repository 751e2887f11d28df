add_library(normality_render STATIC
  active_settings.cpp
  blur_table.cpp
  buffer.cpp
  depth_view.cpp
  environment.cpp
  light_pattern.cpp
  lights.cpp
  maps.cpp
  parameters.cpp
  render.cpp
  term_maps.cpp
  trace_patterns.cpp
  tracer.cpp
  view.cpp
  cpu/cpu_device.cpp)
target_include_directories(normality_render PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}/..")

function(compile_kernels target name)
  add_library(${target} OBJECT cpu/kernels.cpp)
  target_include_directories(${target} PRIVATE "${CMAKE_CURRENT_SOURCE_DIR}/..")
  target_compile_definitions(${target} PRIVATE NORMALITY_KERNELS=run${name} NORMALITY_EXACT_KERNELS=runExact${name})
  foreach(flag -fno-math-errno -Wno-psabi ${ARGN})
    if(MSVC)
      target_compile_options(${target} PRIVATE "/clang:${flag}")
    elseif(APPLE AND flag MATCHES "^-m")
      # A universal build compiles each file for both processors.
      target_compile_options(${target} PRIVATE "SHELL:-Xarch_x86_64 ${flag}")
    else()
      target_compile_options(${target} PRIVATE ${flag})
    endif()
  endforeach()
  target_sources(normality_render PRIVATE $<TARGET_OBJECTS:${target}>)
endfunction()

set(NORMALITY_FP_CONTRACT fast CACHE STRING "Whether shading may fuse multiply and add: fast or off")

# Builds cpu/kernels.cpp as the function run<name>, with these compiler flags.
function(add_kernel_build name)
  compile_kernels(normality_kernels_${name} ${name} -ffp-contract=${NORMALITY_FP_CONTRACT} ${ARGN})
  compile_kernels(normality_exact_kernels_${name} ${name} -ffp-contract=off -DEXACT_ARITHMETIC ${ARGN})
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # GCC otherwise leaves x86 instructions in source order, hoists too much out of loops, and spills more.
    target_compile_options(normality_kernels_${name} PRIVATE -fschedule-insns -fsched-pressure -fira-loop-pressure)
    # It cannot see that an edge's second fragment is read only once it is set.
    target_compile_options(normality_kernels_${name} PRIVATE -Wno-maybe-uninitialized)
  endif()
endfunction()

add_kernel_build(Scalar -DNORMALITY_SCALAR -fno-tree-vectorize -fno-tree-slp-vectorize)
add_kernel_build(Baseline)
if(APPLE OR CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64|amd64")
  add_kernel_build(Avx2 -mavx2 -mfma)
  add_kernel_build(Avx512 -mavx512f -mavx512dq -mavx512bw -mavx512vl -mfma)
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # GCC 12 warns about its own AVX-512 intrinsics (GCC bug 105593).
    foreach(target normality_kernels_Avx512 normality_exact_kernels_Avx512)
      target_compile_options(${target} PRIVATE -Wno-uninitialized -Wno-maybe-uninitialized)
    endforeach()
  endif()
endif()

add_library(normality_standalone_host STATIC cpu/memory_pool.cpp cpu/standalone_host.cpp)
target_link_libraries(normality_standalone_host PUBLIC normality_render Threads::Threads)
