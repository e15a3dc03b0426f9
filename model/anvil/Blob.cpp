#include "model/anvil/Blob.h"

#include <QtEndian>

#include <algorithm>

namespace rigsmith::anvil {
namespace {

template <class T>
QByteArray bytesOf(T value)
{
    QByteArray bytes(sizeof value, 0);
    qToLittleEndian(value, bytes.data());
    return bytes;
}

} // namespace

Value readSlot(const QByteArray& bytes, const Slot& slot)
{
    if (isContainer(slot.type) || slot.offset + slot.size > bytes.size())
        return {};
    const char* at = bytes.constData() + slot.offset;
    switch (slot.type) {
    case FieldType::Bool: return *at != 0;
    case FieldType::UInt8: return uint64_t(uint8_t(*at));
    case FieldType::Int32: return int64_t(qFromLittleEndian<int32_t>(at));
    case FieldType::UInt32: return uint64_t(qFromLittleEndian<uint32_t>(at));
    case FieldType::Float: return double(qFromLittleEndian<float>(at));
    case FieldType::Bytes: return bytes.mid(slot.offset, slot.size);
    default: break;
    }
    Numbers numbers(componentCount(slot.type));
    for (size_t i = 0; i < numbers.size(); ++i)
        numbers[i] = double(qFromLittleEndian<float>(at + 4 * i));
    return numbers;
}

QByteArray encodeValue(FieldType type, const Value& value)
{
    const Value stored = storedAs(type, value);
    if (const auto* bytes = std::get_if<QByteArray>(&stored))
        return *bytes;
    if (const auto* numbers = std::get_if<Numbers>(&stored)) {
        QByteArray bytes;
        for (const double number : *numbers)
            bytes += bytesOf(float(number));
        return bytes;
    }
    if (type == FieldType::Float)
        return bytesOf(float(toDouble(stored)));
    return type == FieldType::Bool || type == FieldType::UInt8 ? QByteArray(1, char(toInteger(stored)))
                                                               : bytesOf(uint32_t(toInteger(stored)));
}

Splice spliceFor(const Blob& blob, const Slot& slot, const Value& value)
{
    const Value old = readSlot(blob.bytes, slot);
    const Value stored = storedAs(slot.type, value);
    if (same(old, stored))
        return {slot.offset, 0, {}};
    QByteArray bytes = encodeValue(slot.type, stored);
    if (slot.gatedSize > 0) {
        const bool opens = toInteger(stored) != 0;
        return {slot.offset, opens ? 1 : 1 + slot.gatedSize,
                bytes + QByteArray(opens ? slot.gatedSize : 0, 0)};
    }
    if (const auto* numbers = std::get_if<Numbers>(&stored)) {
        for (qsizetype i = 0; i < std::ssize(*numbers); ++i) {
            if (sameNumber((*numbers)[i], std::get<Numbers>(old)[i]))
                bytes.replace(4 * i, 4, blob.bytes.mid(slot.offset + 4 * i, 4));
        }
    }
    return {slot.offset, bytes.size(), bytes};
}

std::vector<Splice> recount(const Slot& list, int change)
{
    if (list.countOffset < 0)
        return {};
    const QByteArray count = encodeValue(list.countType, int64_t(list.children.size()) + change);
    return {{list.countOffset, count.size(), count}};
}

QByteArray spliced(const Blob& blob, std::vector<Splice> splices)
{
    const auto apply = [&] {
        // From the back, so that the offsets hold.
        std::ranges::stable_sort(splices, std::greater(),
                                 [](const Splice& splice) { return std::pair(splice.offset, splice.size); });
        QByteArray bytes = blob.bytes;
        for (const Splice& splice : splices)
            bytes.replace(splice.offset, splice.size, splice.bytes);
        return bytes;
    };
    QByteArray changed = apply();
    if (changed == blob.bytes || blob.stateBuffers.empty())
        return changed;
    for (const Blob::StateBuffer& buffer : blob.stateBuffers)
        splices.insert(splices.end(),
                       {{buffer.sizeOffset, 4, QByteArray(4, 0)}, {buffer.offset, buffer.size, {}}});
    return apply();
}

} // namespace rigsmith::anvil
