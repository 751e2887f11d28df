// Compiled twice for each instruction set: as NORMALITY_KERNELS, and with EXACT_ARITHMETIC as
// NORMALITY_EXACT_KERNELS, to which the first hands the kernels that need it.
//
// Nothing here may be shared with another build of this file: the linker could keep a copy that the processor
// cannot run. So all of it is in an unnamed namespace, and it uses none of the standard library's templates.

#include <stddef.h>  // NOLINT(modernize-deprecated-headers): the dialect needs the unqualified names.

#if defined(__aarch64__)
#include <arm_neon.h>
#elif defined(__x86_64__)
#include <immintrin.h>
#endif

#include "render/cpu/kernel_builds.h"

namespace normality {
namespace {
namespace dialect {

#ifdef NORMALITY_SCALAR
#include "shading/dialect/cpu_scalar.h"
#else
#include "shading/dialect/cpu_vector.h"
#endif
#include "shading/kernels.h"

#define KERNEL(name, Arguments)                                                                            \
  OUTLINE void name##Rows(const void* arguments, Memory memory, int width, int top, int bottom) {          \
    for (int y = top; y < bottom; ++y) {                                                                   \
      for (int x = 0; x < width; x += LANES) name(static_cast<const Arguments*>(arguments), memory, x, y); \
    }                                                                                                      \
  }
#include "shading/kernel_list.h"
#undef KERNEL

}  // namespace dialect

// The tails of highlights and blurs are denormal, which many processors compute a hundred times slower.
class FlushDenormals {
#if defined(__x86_64__)
 public:
  FlushDenormals() { _mm_setcsr(saved_ | kFlushAndReadAsZero); }
  ~FlushDenormals() { _mm_setcsr(saved_); }

 private:
  static constexpr unsigned kFlushAndReadAsZero = 0x8040;
  unsigned saved_ = _mm_getcsr();
#endif
};

#ifdef EXACT_ARITHMETIC
constexpr bool kExact = true;
#define THIS_BUILD NORMALITY_EXACT_KERNELS
#else
constexpr bool kExact = false;
#define THIS_BUILD NORMALITY_KERNELS
#endif

// See kernel_list.h.
template <Kernel kKernel>
constexpr bool kIsBuiltHere = (kKernel >= Kernel::prepareNormals && kKernel < Kernel::shadeFrame) == kExact;

}  // namespace

void THIS_BUILD(Kernel kernel, const void* arguments, void* const* buffers, int width, int top, int bottom) {
  [[maybe_unused]] const FlushDenormals flush;
  switch (kernel) {
#define KERNEL(name, Arguments)             \
  case Kernel::name:                        \
    if (!kIsBuiltHere<Kernel::name>) break; \
    return dialect::name##Rows(arguments, buffers, width, top, bottom);
#include "shading/kernel_list.h"
#undef KERNEL
  }
#ifndef EXACT_ARITHMETIC
  NORMALITY_EXACT_KERNELS(kernel, arguments, buffers, width, top, bottom);
#endif
}

}  // namespace normality
