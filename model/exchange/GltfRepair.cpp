#include "model/exchange/GltfRepair.h"

#include "model/anvil/Names.h"
#include "model/core/Text.h"
#include "model/exchange/GltfAccessors.h"
#include "model/exchange/Vrm.h"

#include <glm/glm.hpp>

#include <algorithm>
#include <cmath>
#include <set>

namespace rigsmith::exchange {
namespace {

Result<tinygltf::Model> parse(QByteArray bytes, const QString& folder)
{
    tinygltf::TinyGLTF loader;
    loader.SetImageLoader([](tinygltf::Image*, int, std::string*, std::string*, int, int,
                             const unsigned char*, int, void*) { return true; },
                          nullptr);
    if (bytes.startsWith("\xEF\xBB\xBF"))
        bytes.remove(0, 3);
    tinygltf::Model gltf;
    std::string error;
    std::string warning;
    const auto size = unsigned(bytes.size());
    const bool isRead =
        bytes.startsWith("glTF")
            ? loader.LoadBinaryFromMemory(&gltf, &error, &warning,
                                          reinterpret_cast<const unsigned char*>(bytes.constData()), size,
                                          folder.toStdString())
            : loader.LoadASCIIFromString(&gltf, &error, &warning, bytes.constData(), size,
                                         folder.toStdString());
    if (!isRead)
        return fail(
            Text::tr("This is not a valid glTF 2 file: %1").arg(toQString(error).simplified().left(300)));
    for (const std::string& extension : gltf.extensionsRequired) {
        if (extension == "KHR_draco_mesh_compression" || extension == "EXT_meshopt_compression")
            return fail(Text::tr("The meshes are compressed (%1). Export the file again without compression.")
                            .arg(toQString(extension)));
    }
    return gltf;
}

/// The toolkit shows a label as a node's name, and puts the bone's hash in `extras.Name`. Other programs put
/// names there, which say nothing.
std::optional<NameHash> statedHashOf(const tinygltf::Node& node)
{
    const tinygltf::Value& value = memberOf(node.extras, "Name");
    // tinygltf keeps a whole number as an int, in which the upper half of the hashes wraps around.
    if (value.IsInt())
        return NameHash(uint32_t(value.GetNumberAsInt()));
    const QString text = value.IsReal() ? QString::number(value.GetNumberAsDouble(), 'g', 12)
                                        : toQString(value.Get<std::string>());
    const auto name = anvil::parseName(text);
    if (name && name->hash != anvil::hashOf(name->text))
        return name->hash;
    return std::nullopt;
}

/// A GLB holds one.
Result<> mergeBuffers(tinygltf::Model& gltf)
{
    tinygltf::Buffer merged;
    std::vector<size_t> starts;
    for (const tinygltf::Buffer& buffer : gltf.buffers) {
        merged.data.resize((merged.data.size() + 3) / 4 * 4);
        starts.push_back(merged.data.size());
        merged.data.insert(merged.data.end(), buffer.data.begin(), buffer.data.end());
    }
    for (size_t i = 0; i < gltf.bufferViews.size(); ++i) {
        tinygltf::BufferView& view = gltf.bufferViews[i];
        const size_t size = size_t(view.buffer) < starts.size() ? gltf.buffers[view.buffer].data.size() : 0;
        if (size == 0 || view.byteOffset > size || view.byteLength > size - view.byteOffset)
            return fail(Text::tr("Buffer view %1 lies outside its buffer. Export the file again.").arg(i));
        view.byteOffset += starts[view.buffer];
        view.buffer = 0;
    }
    gltf.buffers.clear();
    if (!merged.data.empty())
        gltf.buffers.push_back(std::move(merged));
    return {};
}

/// Leaves one scene with one root, above the shown nodes and all joints.
Result<> gatherScene(tinygltf::Model& gltf, std::span<const PlainGltf::Node> nodes)
{
    const auto notTree = [](int node) {
        return fail(
            Text::tr("Node %1 is missing, has two parents or is its own ancestor. Export the file again.")
                .arg(node));
    };
    std::vector<int> parents(nodes.size(), -1);
    for (size_t node = 0; node < nodes.size(); ++node) {
        for (const int child : gltf.nodes[node].children) {
            if (size_t(child) >= nodes.size() || parents[child] >= 0)
                return notTree(child);
            parents[child] = int(node);
        }
    }
    std::set<int> shown;
    if (const auto scene = size_t(std::max(gltf.defaultScene, 0)); scene < gltf.scenes.size())
        shown.insert(gltf.scenes[scene].nodes.begin(), gltf.scenes[scene].nodes.end());
    std::set<int> roots;
    for (int node = 0; size_t(node) < nodes.size(); ++node) {
        int top = node;
        for (size_t steps = 0; parents[top] >= 0; top = parents[top]) {
            if (++steps > nodes.size())
                return notTree(node);
        }
        if (nodes[node].isJoint || shown.empty() || shown.contains(node))
            roots.insert(top);
    }
    tinygltf::Node& root = gltf.nodes.emplace_back();
    root.name = "root";
    root.children.assign(roots.begin(), roots.end());
    gltf.scenes.assign(1, {});
    gltf.scenes[0].nodes = {int(nodes.size())};
    gltf.defaultScene = 0;
    return {};
}

Result<> repairMeshes(tinygltf::Model& gltf)
{
    for (tinygltf::Mesh& mesh : gltf.meshes) {
        mesh.weights.clear();
        for (tinygltf::Primitive& primitive : mesh.primitives) {
            primitive.material = -1;
            primitive.targets.clear();
            std::erase_if(primitive.attributes, [](const auto& attribute) {
                const std::string& name = attribute.first;
                return name != "POSITION" && name != "NORMAL" && !name.starts_with("JOINTS_") &&
                       !name.starts_with("WEIGHTS_");
            });
            for (auto& [name, accessor] : primitive.attributes) {
                const auto numbers = readAccessor(gltf, accessor);
                if (!numbers)
                    return fail(numbers.error());
                const int type = gltf.accessors[accessor].type;
                if (name.starts_with("JOINTS_")) {
                    const std::vector<uint16_t> joints(numbers->begin(), numbers->end());
                    accessor = addAccessor(gltf, std::as_bytes(std::span(joints)),
                                           TINYGLTF_COMPONENT_TYPE_UNSIGNED_SHORT, type);
                } else {
                    accessor = addAccessor(gltf, std::as_bytes(std::span(*numbers)),
                                           TINYGLTF_COMPONENT_TYPE_FLOAT, type);
                }
            }
        }
    }
    return {};
}

struct Keys {
    std::vector<float> times;
    std::vector<float> values;
    size_t width;
};

/// Each value is held until just before the next.
Keys fromSteps(const Keys& keys)
{
    Keys linear{{}, {}, keys.width};
    for (size_t key = 0; key < keys.times.size(); ++key) {
        const auto value = std::span(keys.values).subspan(key * keys.width, keys.width);
        const auto add = [&](float time) {
            linear.times.push_back(time);
            linear.values.insert(linear.values.end(), value.begin(), value.end());
        };
        add(keys.times[key]);
        if (key + 1 < keys.times.size() && keys.times[key + 1] - keys.times[key] > 4e-4F)
            add(keys.times[key + 1] - 2e-4F);
    }
    return linear;
}

/// Samples Hermite curves at 60 Hz. A key holds its tangent in, its value and its tangent out.
Keys fromSplines(const Keys& keys)
{
    Keys linear{{}, {}, keys.width};
    for (size_t key = 0; key < keys.times.size(); ++key) {
        const size_t next = std::min(key + 1, keys.times.size() - 1);
        const float span = keys.times[next] - keys.times[key];
        const int steps = span > 0 ? int(std::clamp(std::round(span * 60), 1.0F, 240.0F)) : 1;
        for (int step = 0; step < steps; ++step) {
            const float t = float(step) / float(steps);
            linear.times.push_back(keys.times[key] + t * span);
            for (size_t i = 0; i < keys.width; ++i) {
                const auto at = [&](size_t which, size_t part) {
                    return keys.values[(which * 3 + part) * keys.width + i];
                };
                linear.values.push_back(glm::mix(at(key, 1), at(next, 1), t * t * (3 - 2 * t)) +
                                        span * t * (t - 1) * ((t - 1) * at(key, 2) + t * at(next, 0)));
            }
        }
    }
    return linear;
}

Result<> repairAnimation(tinygltf::Model& gltf, tinygltf::Animation& animation, size_t nodeCount)
{
    std::erase_if(animation.channels, [&](const tinygltf::AnimationChannel& channel) {
        const std::string& path = channel.target_path;
        return size_t(channel.target_node) >= nodeCount ||
               (path != "translation" && path != "rotation" && path != "scale");
    });
    const QString damaged =
        Text::tr("The keys of the animation \"%1\" do not fit their times. Export the file again.")
            .arg(toQString(animation.name));
    std::vector<tinygltf::AnimationSampler> samplers;
    for (tinygltf::AnimationChannel& channel : animation.channels) {
        if (size_t(channel.sampler) >= animation.samplers.size())
            return fail(damaged);
        const tinygltf::AnimationSampler& sampler = animation.samplers[channel.sampler];
        auto times = readAccessor(gltf, sampler.input);
        auto values = readAccessor(gltf, sampler.output);
        if (!times || !values)
            return fail(times ? values.error() : times.error());
        Keys keys{std::move(*times), std::move(*values), channel.target_path == "rotation" ? 4U : 3U};
        const bool isSpline = sampler.interpolation == "CUBICSPLINE";
        if (keys.times.empty() || keys.values.size() != keys.times.size() * keys.width * (isSpline ? 3 : 1))
            return fail(damaged);
        if (isSpline)
            keys = fromSplines(keys);
        else if (sampler.interpolation == "STEP")
            keys = fromSteps(keys);
        channel.sampler = int(samplers.size());
        tinygltf::AnimationSampler& linear = samplers.emplace_back();
        linear.input = addFloats(gltf, keys.times, TINYGLTF_TYPE_SCALAR);
        linear.output =
            addFloats(gltf, keys.values, keys.width == 4 ? TINYGLTF_TYPE_VEC4 : TINYGLTF_TYPE_VEC3);
    }
    animation.samplers = std::move(samplers);
    return {};
}

Result<> repairSkins(tinygltf::Model& gltf, std::span<PlainGltf::Node> nodes)
{
    for (tinygltf::Skin& skin : gltf.skins) {
        for (const int joint : skin.joints) {
            if (size_t(joint) >= nodes.size())
                return fail(Text::tr("A skin names the node %1, which is missing. Export the file again.")
                                .arg(joint));
            nodes[joint].isJoint = true;
        }
        if (skin.inverseBindMatrices < 0) {
            const std::vector<glm::mat4> identities(skin.joints.size(), glm::mat4(1));
            skin.inverseBindMatrices = addAccessor(gltf, std::as_bytes(std::span(identities)),
                                                   TINYGLTF_COMPONENT_TYPE_FLOAT, TINYGLTF_TYPE_MAT4);
        }
    }
    return {};
}

} // namespace

Result<PlainGltf> makePlainGltf(const QByteArray& bytes, const QString& folder)
{
    auto gltf = parse(bytes, folder);
    if (!gltf)
        return fail(gltf.error());
    gltf->materials.clear();
    gltf->textures.clear();
    gltf->images.clear();
    gltf->samplers.clear();
    gltf->extensionsRequired.clear();

    PlainGltf plain;
    for (tinygltf::Node& node : gltf->nodes) {
        plain.nodes.push_back({.name = toQString(node.name), .hash = statedHashOf(node)});
        node.name = std::to_string(plain.nodes.size() - 1);
        node.weights.clear();
    }
    plain.humanoid = humanoidOf(*gltf);
    for (const int node : std::as_const(plain.humanoid))
        plain.nodes[node].isJoint = true;
    gltf->extensions.clear();
    Result<> done = mergeBuffers(*gltf)
                        .and_then([&] { return repairSkins(*gltf, plain.nodes); })
                        .and_then([&] { return gatherScene(*gltf, plain.nodes); })
                        .and_then([&] { return repairMeshes(*gltf); });
    for (size_t i = 0; done && i < gltf->animations.size(); ++i)
        done = repairAnimation(*gltf, gltf->animations[i], plain.nodes.size());
    std::erase_if(gltf->animations,
                  [](const tinygltf::Animation& animation) { return animation.channels.empty(); });
    return done.and_then([&] { return toGlb(*gltf); }).map([&](QByteArray glb) {
        plain.glb = std::move(glb);
        return std::move(plain);
    });
}

} // namespace rigsmith::exchange
