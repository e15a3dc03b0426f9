#include "model/pose/Rig.h"
#include "model/pose/SkeletonDraft.h"
#include "model/pose/Skinning.h"

#include <benchmark/benchmark.h>

#include <random>

using namespace rigsmith;
using namespace rigsmith::pose;

namespace {

constexpr int jointCount = 255;
constexpr size_t vertexCount = 100'000;

/// Chains of five, each from some earlier joint.
std::shared_ptr<const Skeleton> makeSkeleton()
{
    SkeletonDraft draft;
    for (int joint = 0; joint < jointCount; ++joint) {
        draft.add(
            QString("J%1").arg(joint),
            {{0.01 * joint, 0.1, 0}, glm::angleAxis(0.1 * joint, glm::normalize(Vec3(1, joint % 3, 2)))},
            joint % 5 == 0 && joint > 0 ? joint / 3 : joint - 1);
    }
    return draft.build();
}

/// The worst case: every vertex has four weights, on joints that have nothing to do with its neighbours'.
struct Cloud {
    Mesh mesh{"Cloud", makeSkeleton()};
    std::vector<glm::mat4> palette;
    std::vector<glm::vec3> positions{vertexCount};
    std::vector<glm::vec3> normals{vertexCount};

    Cloud()
    {
        std::mt19937 random(1);
        std::uniform_real_distribution<float> number(0.1F, 1);
        for (size_t i = 0; i < vertexCount; ++i) {
            mesh.positions.emplace_back(number(random), number(random), number(random));
            mesh.normals.push_back(glm::normalize(mesh.positions.back()));
        }
        mesh.bindAtRest();
        for (Influences& vertex : mesh.influences) {
            for (int i = 0; i < 4; ++i)
                vertex.add(uint16_t(random() % jointCount), number(random));
            vertex.normalize();
        }
        for (const Transform& joint : mesh.skeleton->restGlobal())
            palette.emplace_back(matrixOf(joint));
    }
};

template <class Work>
void measure(benchmark::State& state, size_t items, Work work)
{
    for ([[maybe_unused]] const auto run : state) {
        work();
        benchmark::ClobberMemory();
    }
    state.counters["each"] = {double(items),
                              benchmark::Counter::kIsIterationInvariantRate | benchmark::Counter::kInvert};
}

void posing(benchmark::State& state)
{
    Rig rig(makeSkeleton());
    measure(state, jointCount, [&] { rig.compose(); });
}

void posingPlainGlm(benchmark::State& state)
{
    struct Plain {
        glm::vec3 position;
        glm::quat rotation;
    };
    const auto skeleton = makeSkeleton();
    std::vector<Plain> local;
    for (const Transform& joint : skeleton->restLocal())
        local.push_back({joint.position, joint.rotation});
    std::vector<Plain> world = local;
    benchmark::DoNotOptimize(world.data());
    measure(state, jointCount, [&, parents = skeleton->parents()] {
        for (int joint = 1; joint < jointCount; ++joint) {
            const Plain& parent = world[parents[joint]];
            world[joint] = {parent.position + parent.rotation * local[joint].position,
                            parent.rotation * local[joint].rotation};
        }
    });
}

void skinning(benchmark::State& state)
{
    Cloud cloud;
    measure(state, vertexCount,
            [&] { skinVertices(cloud.mesh, cloud.palette, cloud.positions, cloud.normals); });
}

void skinningPlainGlm(benchmark::State& state)
{
    Cloud cloud;
    benchmark::DoNotOptimize(cloud);
    measure(state, vertexCount, [&] {
        for (size_t i = 0; i < vertexCount; ++i) {
            const auto& [joints, weights] = cloud.mesh.influences[i];
            const glm::mat4 blend =
                cloud.palette[joints[0]] * weights[0] + cloud.palette[joints[1]] * weights[1] +
                cloud.palette[joints[2]] * weights[2] + cloud.palette[joints[3]] * weights[3];
            cloud.positions[i] = glm::vec3(blend * glm::vec4(cloud.mesh.positions[i], 1));
            cloud.normals[i] = glm::normalize(glm::mat3(blend) * cloud.mesh.normals[i]);
        }
    });
}

} // namespace

BENCHMARK(posing);
BENCHMARK(posingPlainGlm);
BENCHMARK(skinning);
BENCHMARK(skinningPlainGlm);
