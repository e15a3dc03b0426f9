#include "model/pose/Compose.h"

#if defined(__SSE2__) || defined(_M_X64)
#define RIGSMITH_SSE
#include <emmintrin.h>
#endif

#include <cstddef>

namespace rigsmith::pose {
namespace {

#ifdef RIGSMITH_SSE
/// Two doubles that are worked on at once.
struct Two {
    __m128d lanes;

    Two(double low, double high) : lanes(_mm_set_pd(high, low)) {}
    explicit Two(__m128d both) : lanes(both) {}

    Two operator+(Two other) const { return Two(_mm_add_pd(lanes, other.lanes)); }
    Two operator-(Two other) const { return Two(_mm_sub_pd(lanes, other.lanes)); }
    Two operator*(Two other) const { return Two(_mm_mul_pd(lanes, other.lanes)); }
    double low() const { return _mm_cvtsd_f64(lanes); }
    double high() const { return _mm_cvtsd_f64(_mm_unpackhi_pd(lanes, lanes)); }
};

/// above * local. A cross product is done as its X and Y together, and its Z.
void compose(const Transform& above, const Transform& local, Transform& result)
{
    const Quat& a = above.rotation;
    const Quat& b = local.rotation;
    const Vec3& v = local.position;
    const Two ax(a.x, a.x), ay(a.y, a.y), az(a.z, a.z), aw(a.w, a.w);
    const Two across(a.y, -a.x);

    const Two half = across * Two(v.z, v.z) + az * Two(-v.y, v.x);
    const Two t = half + half;
    const double tz = 2 * (a.x * v.y - a.y * v.x);
    const Two xy = (Two(above.position.x, above.position.y) + Two(v.x, v.y)) +
                   (aw * t + (across * Two(tz, tz) + az * Two(-t.high(), t.low())));
    const double z = (above.position.z + v.z) + (a.w * tz + (a.x * t.high() - a.y * t.low()));

    const Two bxy(b.x, b.y), bzw(b.z, b.w), wz(b.w, -b.z), yx(b.y, -b.x);
    const Two qxy = (aw * bxy + ax * wz) + (ay * bzw - az * yx);
    const Two qzw = (aw * bzw + ax * yx) + (az * wz - ay * bxy);

    static_assert(offsetof(Quat, y) == offsetof(Quat, x) + 8 && offsetof(Quat, w) == offsetof(Quat, z) + 8);
    _mm_storeu_pd(&result.position.x, xy.lanes);
    result.position.z = z;
    _mm_storeu_pd(&result.rotation.x, qxy.lanes);
    _mm_storeu_pd(&result.rotation.z, qzw.lanes);
}
#else
void compose(const Transform& above, const Transform& local, Transform& result)
{
    result = above * local;
}
#endif

} // namespace

void composeJoints(std::span<const int> parents, const Transform& placement, std::span<const Transform> local,
                   std::span<Transform> world, int first, int end)
{
    for (int joint = first; joint < end; ++joint)
        compose(parents[joint] < 0 ? placement : world[parents[joint]], local[joint], world[joint]);
}

} // namespace rigsmith::pose
