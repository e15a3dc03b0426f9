#include "model/exchange/gltf/GltfAccessors.h"

#include "model/core/Text.h"
#include "model/exchange/ByteReader.h"

#include <algorithm>
#include <sstream>

namespace rigsmith::exchange {
namespace {

constexpr size_t maxNumbers = size_t(1) << 28;

double readNumber(ByteReader& in, int componentType, bool isNormalised)
{
    const auto integer = [&](double value, double largest) {
        return isNormalised ? std::max(value / largest, -1.0) : value;
    };
    switch (componentType) {
    case TINYGLTF_COMPONENT_TYPE_BYTE: return integer(in.read<int8_t>(), 127);
    case TINYGLTF_COMPONENT_TYPE_UNSIGNED_BYTE: return integer(in.read<uint8_t>(), 255);
    case TINYGLTF_COMPONENT_TYPE_SHORT: return integer(in.read<int16_t>(), 32767);
    case TINYGLTF_COMPONENT_TYPE_UNSIGNED_SHORT: return integer(in.read<uint16_t>(), 65535);
    case TINYGLTF_COMPONENT_TYPE_UNSIGNED_INT: return in.read<uint32_t>();
    default: return in.read<float>();
    }
}

/// A view's bytes from `offset` on; none where there is no such view.
ByteReader readerOf(const tinygltf::Model& gltf, int viewIndex, size_t offset)
{
    ByteReader reader(bytesOfView(gltf, viewIndex));
    reader.take(offset);
    return reader;
}

bool isUnsigned(int componentType)
{
    return componentType == TINYGLTF_COMPONENT_TYPE_UNSIGNED_BYTE ||
           componentType == TINYGLTF_COMPONENT_TYPE_UNSIGNED_SHORT ||
           componentType == TINYGLTF_COMPONENT_TYPE_UNSIGNED_INT;
}

template <class Number>
Result<std::vector<Number>> readNumbers(const tinygltf::Model& gltf, int accessor)
{
    const auto damaged = [&] {
        return fail(Text::tr("Accessor %1 is missing, or lies outside its buffer. Export the file again.")
                        .arg(accessor));
    };
    if (size_t(accessor) >= gltf.accessors.size())
        return damaged();
    const tinygltf::Accessor& info = gltf.accessors[accessor];
    const int width = tinygltf::GetNumComponentsInType(uint32_t(info.type));
    const int size = tinygltf::GetComponentSizeInBytes(uint32_t(info.componentType));
    if (width <= 0 || size <= 0 || info.count > maxNumbers / size_t(width))
        return damaged();
    if (std::is_integral_v<Number> && !isUnsigned(info.componentType))
        return damaged();

    std::vector<Number> numbers;
    if (info.bufferView < 0) {
        numbers.resize(info.count * size_t(width));
    } else {
        ByteReader in = readerOf(gltf, info.bufferView, info.byteOffset);
        for (size_t item = 0; item < info.count && !in.hasFailed(); ++item) {
            if (const size_t stride = item > 0 ? gltf.bufferViews[info.bufferView].byteStride : 0; stride > 0)
                in.take(stride - size_t(width) * size_t(size));
            for (int i = 0; i < width; ++i)
                numbers.push_back(Number(readNumber(in, info.componentType, info.normalized)));
        }
        if (in.hasFailed())
            return damaged();
    }
    if (!info.sparse.isSparse)
        return numbers;
    ByteReader places =
        readerOf(gltf, info.sparse.indices.bufferView, size_t(info.sparse.indices.byteOffset));
    ByteReader values = readerOf(gltf, info.sparse.values.bufferView, size_t(info.sparse.values.byteOffset));
    for (int item = 0; item < info.sparse.count; ++item) {
        const double place = readNumber(places, info.sparse.indices.componentType, false);
        if (!(place >= 0 && place < double(info.count)))
            return damaged();
        for (int i = 0; i < width; ++i)
            numbers[size_t(place) * size_t(width) + size_t(i)] =
                Number(readNumber(values, info.componentType, info.normalized));
        if (places.hasFailed() || values.hasFailed())
            return damaged();
    }
    return numbers;
}

} // namespace

const tinygltf::Value& memberOf(const tinygltf::ExtensionMap& extensions, const char* name)
{
    static const tinygltf::Value null;
    const auto found = extensions.find(name);
    return found == extensions.end() ? null : found->second;
}

const tinygltf::Value& memberOf(const tinygltf::Value& object, const char* name)
{
    return memberOf(object.Get<tinygltf::Value::Object>(), name);
}

Result<std::vector<float>> readAccessor(const tinygltf::Model& gltf, int accessor)
{
    return readNumbers<float>(gltf, accessor);
}

Result<std::vector<uint32_t>> readIndices(const tinygltf::Model& gltf, int accessor)
{
    return readNumbers<uint32_t>(gltf, accessor);
}

std::string_view bytesOfView(const tinygltf::Model& gltf, int view)
{
    if (size_t(view) >= gltf.bufferViews.size() ||
        size_t(gltf.bufferViews[view].buffer) >= gltf.buffers.size())
        return {};
    const tinygltf::BufferView& range = gltf.bufferViews[view];
    const auto& data = gltf.buffers[range.buffer].data;
    ByteReader buffer({reinterpret_cast<const char*>(data.data()), data.size()});
    buffer.take(range.byteOffset);
    return buffer.take(range.byteLength);
}

int addView(tinygltf::Model& gltf, std::span<const std::byte> bytes, int target)
{
    if (gltf.buffers.empty())
        gltf.buffers.emplace_back();
    std::vector<unsigned char>& data = gltf.buffers[0].data;
    tinygltf::BufferView& view = gltf.bufferViews.emplace_back();
    view.buffer = 0;
    view.byteOffset = (data.size() + 3) / 4 * 4;
    view.byteLength = bytes.size();
    view.target = target;
    data.resize(view.byteOffset + bytes.size());
    std::ranges::copy(bytes, reinterpret_cast<std::byte*>(data.data()) + view.byteOffset);
    return int(gltf.bufferViews.size()) - 1;
}

int addAccessor(tinygltf::Model& gltf, std::span<const std::byte> bytes, int componentType, int type,
                int target)
{
    tinygltf::Accessor& accessor = gltf.accessors.emplace_back();
    accessor.bufferView = addView(gltf, bytes, target);
    accessor.componentType = componentType;
    accessor.type = type;
    accessor.count = bytes.size() / size_t(tinygltf::GetNumComponentsInType(uint32_t(type))) /
                     size_t(tinygltf::GetComponentSizeInBytes(uint32_t(componentType)));
    return int(gltf.accessors.size()) - 1;
}

int addFloats(tinygltf::Model& gltf, std::span<const float> numbers, int type, int target)
{
    const int index = addAccessor(gltf, std::as_bytes(numbers), TINYGLTF_COMPONENT_TYPE_FLOAT, type, target);
    tinygltf::Accessor& accessor = gltf.accessors[index];
    const auto width = size_t(tinygltf::GetNumComponentsInType(uint32_t(type)));
    for (size_t i = 0; i < numbers.size(); ++i) {
        if (i < width) {
            accessor.minValues.push_back(numbers[i]);
            accessor.maxValues.push_back(numbers[i]);
        }
        accessor.minValues[i % width] = std::min(accessor.minValues[i % width], double(numbers[i]));
        accessor.maxValues[i % width] = std::max(accessor.maxValues[i % width], double(numbers[i]));
    }
    return index;
}

Result<QByteArray> toGlb(const tinygltf::Model& gltf)
{
    std::ostringstream stream;
    if (!tinygltf::TinyGLTF().WriteGltfSceneToStream(&gltf, stream, false, true))
        return fail(Text::tr("The glTF data cannot be put together."));
    return QByteArray::fromStdString(stream.str());
}

} // namespace rigsmith::exchange
