#include "model/pose/Skinning.h"

#if defined(__SSE2__) || defined(_M_X64)
#define RIGSMITH_SSE
#include <emmintrin.h>
#endif

namespace rigsmith::pose {
namespace {

/// Keeps a normal of no length from becoming NaN.
constexpr float leastSquare = 1e-30F;

glm::mat4 blendOf(const Influences& influences, std::span<const glm::mat4> palette)
{
    glm::mat4 blend(0.0F);
    for (size_t i = 0; i < influences.weights.size(); ++i)
        blend += palette[influences.joints[i]] * influences.weights[i];
    return blend;
}

void skinOne(const Mesh& mesh, size_t vertex, std::span<const glm::mat4> palette, glm::vec3& position,
             glm::vec3& normal)
{
    const glm::mat4 blend = blendOf(mesh.influences[vertex], palette);
    position = glm::vec3(blend * glm::vec4(mesh.positions[vertex], 1));
    normal = glm::mat3(blend) * mesh.normals[vertex];
    normal /= std::sqrt(glm::dot(normal, normal) + leastSquare);
}

#ifdef RIGSMITH_SSE
template <int Lane>
__m128 spread(__m128 lanes)
{
    return _mm_castsi128_ps(_mm_shuffle_epi32(_mm_castps_si128(lanes), Lane * 0x55));
}

struct Columns {
    __m128 x, y, z, w;

    Columns(const glm::mat4& matrix, __m128 weight)
        : x(_mm_mul_ps(_mm_loadu_ps(&matrix[0].x), weight)),
          y(_mm_mul_ps(_mm_loadu_ps(&matrix[1].x), weight)),
          z(_mm_mul_ps(_mm_loadu_ps(&matrix[2].x), weight)),
          w(_mm_mul_ps(_mm_loadu_ps(&matrix[3].x), weight))
    {
    }

    void add(const Columns& other)
    {
        x = _mm_add_ps(x, other.x);
        y = _mm_add_ps(y, other.y);
        z = _mm_add_ps(z, other.z);
        w = _mm_add_ps(w, other.w);
    }

    __m128 turned(__m128 v) const
    {
        return _mm_add_ps(_mm_add_ps(_mm_mul_ps(x, spread<0>(v)), _mm_mul_ps(y, spread<1>(v))),
                          _mm_mul_ps(z, spread<2>(v)));
    }
};

/// Reads and writes four floats for each three, and so must leave out the last vertex.
void skinWide(const Mesh& mesh, size_t count, const glm::mat4* palette, glm::vec3* positions,
              glm::vec3* normals)
{
    const Influences* influences = mesh.influences.data();
    const glm::vec3* restPositions = mesh.positions.data();
    const glm::vec3* restNormals = mesh.normals.data();
    for (size_t vertex = 0; vertex < count; ++vertex) {
        const auto& [joints, shares] = influences[vertex];
        const __m128 weights = _mm_loadu_ps(shares.data());
        Columns blend(palette[joints[0]], spread<0>(weights));
        blend.add({palette[joints[1]], spread<1>(weights)});
        if (shares[2] > 0) {
            blend.add({palette[joints[2]], spread<2>(weights)});
            blend.add({palette[joints[3]], spread<3>(weights)});
        }
        const __m128 position = _mm_add_ps(blend.turned(_mm_loadu_ps(&restPositions[vertex].x)), blend.w);
        const __m128 normal = blend.turned(_mm_loadu_ps(&restNormals[vertex].x));
        // The fourth lane of a direction is 0, so all four can be summed.
        __m128 square = _mm_mul_ps(normal, normal);
        square = _mm_add_ps(square, _mm_shuffle_ps(square, square, _MM_SHUFFLE(1, 0, 3, 2)));
        square = _mm_add_ps(square, _mm_shuffle_ps(square, square, _MM_SHUFFLE(2, 3, 0, 1)));
        _mm_storeu_ps(&positions[vertex].x, position);
        _mm_storeu_ps(&normals[vertex].x,
                      _mm_mul_ps(normal, _mm_rsqrt_ps(_mm_max_ps(square, _mm_set1_ps(leastSquare)))));
    }
}
#endif

} // namespace

void skinVertices(const Mesh& mesh, std::span<const glm::mat4> palette, std::span<glm::vec3> positions,
                  std::span<glm::vec3> normals)
{
    const size_t count = mesh.positions.size();
    Q_ASSERT(positions.size() == count && normals.size() == count && palette.size() >= mesh.joints.size());
    size_t vertex = 0;
#ifdef RIGSMITH_SSE
    vertex = count > 0 ? count - 1 : 0;
    skinWide(mesh, vertex, palette.data(), positions.data(), normals.data());
#endif
    for (; vertex < count; ++vertex)
        skinOne(mesh, vertex, palette, positions[vertex], normals[vertex]);
}

void applyPose(Mesh& mesh, std::span<const glm::mat4> palette)
{
    std::vector<bool> isMirrored(mesh.positions.size());
    for (size_t vertex = 0; vertex < mesh.positions.size(); ++vertex) {
        const glm::mat4 blend = blendOf(mesh.influences[vertex], palette);
        const glm::dmat3 linear(glm::mat3{blend});
        isMirrored[vertex] = glm::determinant(linear) < 0;
        mesh.positions[vertex] = glm::vec3(blend * glm::vec4(mesh.positions[vertex], 1));
        // Where the mesh is squashed flat, any direction is as good as the old one.
        const Vec3 normal = glm::transpose(glm::inverse(linear)) * Vec3(mesh.normals[vertex]);
        if (!isFinite(normal))
            continue;
        mesh.normals[vertex] = unitOr(normal, unitZ);
        if (!mesh.tangents.empty()) {
            glm::vec4& tangent = mesh.tangents[vertex];
            tangent =
                glm::vec4(unitOr(linear * Vec3(tangent), unitX), isMirrored[vertex] ? -tangent.w : tangent.w);
        }
    }
    for (size_t first = 0; first < mesh.indices.size(); first += 3) {
        if (isMirrored[mesh.indices[first]])
            std::swap(mesh.indices[first + 1], mesh.indices[first + 2]);
    }
}

} // namespace rigsmith::pose
