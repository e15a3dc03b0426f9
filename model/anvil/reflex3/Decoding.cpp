#include "model/anvil/reflex3/Decoding.h"

#include "model/core/Text.h"

namespace rigsmith::reflex3 {
namespace {

using namespace anvil;
using enum FieldType;
using Format = Blob::Format;

constexpr qsizetype matrixSize = 64;
constexpr uint32_t containerMagic = 0x12B6441;

/// Lays slots over bytes. Past the end it only notes that, so a size that lies costs nothing.
class Cursor {
public:
    Cursor(const QByteArray& bytes, qsizetype at) : m_bytes(bytes), m_at(at) {}

    qsizetype at() const { return m_at; }
    bool hasOverrun() const { return m_at > m_bytes.size(); }

    Slot take(std::string_view name, FieldType type, qsizetype byteCount = 0)
    {
        const qsizetype size = type == Bytes ? byteCount
                               : type == Bool || type == UInt8
                                   ? 1
                                   : 4 * std::max<qsizetype>(1, qsizetype(componentCount(type)));
        Slot slot{.name = name, .type = type, .offset = m_at, .size = size, .isFixed = type == Bytes};
        m_at += size;
        return slot;
    }

    Slot takeFixed(std::string_view name, FieldType type)
    {
        Slot slot = take(name, type);
        slot.isFixed = true;
        return slot;
    }

    int64_t valueOf(const Slot& slot) const { return toInteger(readSlot(m_bytes, slot)); }

    /// An object or list of what `fill` takes.
    template <class Fill>
    Slot group(std::string_view name, FieldType type, std::string_view className, Fill fill)
    {
        Slot slot{.name = name, .type = type, .offset = m_at, .className = className};
        fill(slot.children);
        slot.size = m_at - slot.offset;
        return slot;
    }

private:
    const QByteArray& m_bytes;
    qsizetype m_at;
};

using Slots = std::vector<Slot>;

bool isRigidMatrixAt(const QByteArray& bytes, qsizetype offset)
{
    const Value value = readSlot(bytes, {.type = Matrix44, .offset = offset, .size = matrixSize});
    const auto* m = std::get_if<Numbers>(&value);
    if (!m || (*m)[12] != 0 || (*m)[13] != 0 || (*m)[14] != 0 || (*m)[15] != 1)
        return false;
    const auto row = [&](size_t i) { return Vec3((*m)[4 * i], (*m)[4 * i + 1], (*m)[4 * i + 2]); };
    return std::abs(glm::dot(glm::cross(row(0), row(1)), row(2)) - 1) < 0.01 &&
           std::abs(glm::length(row(0)) + glm::length(row(1)) - 2) < 0.01;
}

void takeBoneInfo(Cursor& cursor, Slots& fields, int matrices)
{
    fields.push_back(cursor.take("BoneID", UInt32));
    fields.push_back(cursor.take("ParentBoneID", UInt32));
    if (cursor.valueOf(fields[fields.size() - 2]) == UINT32_MAX) {
        fields[fields.size() - 2].isFixed = true;
        fields.push_back(cursor.take("Name", Bytes, cursor.valueOf(cursor.take({}, UInt8))));
    }
    const std::array<std::string_view, 5> physics{"InitTransform", "LocalMatrix2", "ParentBindMatrix",
                                                  "LocalMatrix4", "LocalMatrix5"};
    const std::array<std::string_view, 4> others{"InitTransform", "LocalMatrix2", "Matrix3", "Matrix4"};
    for (int i = 0; i < matrices; ++i)
        fields.push_back(cursor.take(matrices == 5 ? physics[i] : others[i], Matrix44));
}

Slot boneInfo(Cursor& cursor, std::string_view name, int matrices = 4)
{
    return cursor.group(name, Object, "Reflex3BoneInfo",
                        [&](Slots& fields) { takeBoneInfo(cursor, fields, matrices); });
}

void takePhysics(Cursor& cursor, Slots& fields, Format format)
{
    using Gate = std::array<std::string_view, 3>;
    fields.reserve(28);
    fields.push_back(boneInfo(cursor, "ConstrainedObject", 5));
    for (const auto& [flag, min, max] :
         {Gate{"SlideX", "SlideXMin", "SlideXMax"}, Gate{"SlideY", "SlideYMin", "SlideYMax"},
          Gate{"SlideZ", "SlideZMin", "SlideZMax"}, Gate{"SwingY", "SwingYMin", "SwingYMax"},
          Gate{"SwingZ", "SwingZMin", "SwingZMax"}}) {
        fields.emplace_back(cursor.take(flag, Bool)).gatedSize = 8;
        if (cursor.valueOf(fields.back()) != 0)
            fields.insert(fields.end(), {cursor.take(min, Float), cursor.take(max, Float)});
    }
    for (const std::string_view name : {"CenterOfMass", "Spring", "SlideDamping",
                                        format == Format::Odyssey ? "Factor" : "Damping", "Gravity"})
        fields.push_back(cursor.take(name, Float));
    if (format == Format::Odyssey) {
        fields.insert(fields.end(), {cursor.take("Flags", Bytes, 3), cursor.take("ChainDepth", UInt32)});
        return;
    }
    for (const std::string_view name : {"GravityFactor", "WindFactor", "Float8", "Float9"})
        fields.push_back(cursor.take(name, Float));
}

void takeWeighted(Cursor& cursor, Slots& fields, int64_t type)
{
    fields.push_back(boneInfo(cursor, "ConstrainedObject"));
    const Slot count = cursor.take({}, UInt8);
    fields.push_back(cursor.group("Targets", List, {}, [&](Slots& targets) {
        for (int64_t i = 0; i < cursor.valueOf(count) && !cursor.hasOverrun(); ++i) {
            targets.push_back(cursor.group({}, Object, "Reflex3Target", [&](Slots& target) {
                takeBoneInfo(cursor, target, 4);
                target.push_back(cursor.take("Weight", Float));
                if (type == 19)
                    target.push_back(cursor.take("Matrix", Matrix44));
            }));
        }
    }));
    fields.back().countOffset = count.offset;
    fields.push_back(cursor.take("Rest", Bytes, type == 6 ? 23 : type == 5 ? 22 : 69));
}

/// Nothing for a record whose layout is unknown, or that runs past the end.
std::optional<Slot> knownRecordAt(const QByteArray& bytes, qsizetype offset, Format format)
{
    Cursor cursor(bytes, offset);
    const int64_t type = uint8_t(bytes[offset]);
    const bool isWeighted = type == 5 || type == 6 || type == 19;
    if (type != physicsRecordType &&
        (format == Format::Odyssey || !(isWeighted || type == prefixRecordType || type == 24)))
        return std::nullopt;
    Slot record = cursor.group(
        {}, Object, type == physicsRecordType ? "Reflex3PhysicsRecord" : "Reflex3Record", [&](Slots& fields) {
            const Slot typeSlot = cursor.takeFixed("RecordType", UInt8);
            if (type == physicsRecordType)
                takePhysics(cursor, fields, format);
            else if (isWeighted)
                takeWeighted(cursor, fields, type);
            else if (type == 24)
                fields.insert(fields.end(),
                              {boneInfo(cursor, "ConstrainedObject"), cursor.take("Middle", Bytes, 17),
                               boneInfo(cursor, "Target"), cursor.take("Rest", Bytes, 131)});
            else
                fields.push_back(cursor.take("Rest", Bytes, 4 + matrixSize));
            // A few of Breakpoint's end in a matrix that nothing announces.
            if (type == physicsRecordType && format == Format::Breakpoint &&
                isRigidMatrixAt(bytes, cursor.at()))
                fields.push_back(cursor.take("ExtraMatrix", Matrix44));
            fields.push_back(typeSlot);
        });
    return cursor.hasOverrun() ? std::nullopt : std::optional(std::move(record));
}

/// A type byte of a partly known record, with a bone's matrix where that type has it.
bool startsPartlyKnownRecord(const QByteArray& bytes, qsizetype offset)
{
    const char type = bytes[offset];
    return ((type == 7 || type == 8 || type == 20) && isRigidMatrixAt(bytes, offset + 9)) ||
           ((type == 9 || type == 11) && isRigidMatrixAt(bytes, offset + 10));
}

/// The next record that is beyond doubt: a target inside another looks like one, but does not end where one
/// starts.
std::optional<qsizetype> nextCertainRecord(const QByteArray& bytes, qsizetype from)
{
    for (qsizetype at = from; at < bytes.size(); ++at) {
        const auto record =
            isRigidMatrixAt(bytes, at + 9) ? knownRecordAt(bytes, at, Format::Breakpoint) : std::nullopt;
        if (!record)
            continue;
        const qsizetype end = at + record->size;
        const bool isFollowed = end < bytes.size() && (knownRecordAt(bytes, end, Format::Breakpoint) ||
                                                       startsPartlyKnownRecord(bytes, end));
        if (end == bytes.size() || isFollowed)
            return at;
    }
    return std::nullopt;
}

Slot opaque(std::string_view className, qsizetype from, qsizetype to)
{
    return {.type = Object,
            .offset = from,
            .size = to - from,
            .className = className,
            .children = {{.name = "Bytes", .offset = from, .size = to - from, .isFixed = true}},
            .isFixed = true};
}

void giveUp(Blob& blob, Slots& list, qsizetype at, const QString& cause)
{
    list.push_back(opaque("Reflex3Unread", at, blob.bytes.size()));
    blob.trouble = cause + u' ' +
                   Text::tr("The last %n byte(s) are kept as they are, and cannot be edited.", nullptr,
                            int(blob.bytes.size() - at));
}

void decodeRecords(Blob& blob, qsizetype at)
{
    const QByteArray& bytes = blob.bytes;
    Slots& records = blob.root.children;
    for (; at < bytes.size(); at += records.back().size) {
        if (auto record = knownRecordAt(bytes, at, blob.format)) {
            records.push_back(std::move(*record));
        } else if (const auto next = blob.format == Format::Breakpoint && startsPartlyKnownRecord(bytes, at)
                                         ? nextCertainRecord(bytes, at + 9 + matrixSize)
                                         : std::nullopt) {
            records.emplace_back(opaque("Reflex3Record", at, *next))
                .children.push_back(
                    {.name = "RecordType", .type = UInt8, .offset = at, .size = 1, .isFixed = true});
        } else {
            giveUp(blob, records, at,
                   Text::tr("The Reflex3 record of type %1 at byte %2 is truncated, or of unknown length.")
                       .arg(uint8_t(bytes[at]))
                       .arg(at));
        }
    }
}

/// Nothing where a block is truncated or has the wrong magic.
std::optional<Slot> blockAt(Cursor& cursor)
{
    bool hasMagic = false;
    const Slot block = cursor.group({}, Object, "Reflex3Block", [&](Slots& fields) {
        const int64_t magic = cursor.valueOf(cursor.take({}, UInt32));
        hasMagic = magic == 0x12B3B2C || magic == 5000004;
        fields = {cursor.takeFixed("ConstraintID", Int32), cursor.take("ConstraintInstanceId", Bytes, 16),
                  cursor.takeFixed("ConstraintVersion", Int32), cursor.take("LOD", Int32),
                  cursor.take("SortDepth", Int32)};
        fields.push_back(cursor.take("Body", Bytes, cursor.valueOf(cursor.take({}, UInt32))));
    });
    return hasMagic && !cursor.hasOverrun() ? std::optional(block) : std::nullopt;
}

/// A set is taken whole or not at all, so that its count is always true.
void decodeContainer(Blob& blob)
{
    for (qsizetype at = 0; at < blob.bytes.size(); at += blob.root.children.back().size) {
        Cursor cursor(blob.bytes, at);
        bool isSound = cursor.valueOf(cursor.take({}, UInt32)) == containerMagic &&
                       cursor.valueOf(cursor.take({}, UInt32)) == 2;
        cursor.take({}, UInt32); // ReflexVersion
        const Slot count = cursor.take({}, UInt32);
        const Slot stateSize = cursor.take({}, UInt32);
        cursor.take({}, Bytes, 16);
        const Slot state = cursor.take({}, Bytes, cursor.valueOf(stateSize));
        Slot set{.type = List, .offset = at, .countOffset = count.offset, .countType = UInt32};
        for (int64_t i = 0; isSound && i < cursor.valueOf(count); ++i) {
            const auto block = blockAt(cursor);
            isSound = block.has_value();
            if (block)
                set.children.push_back(*block);
        }
        if (!isSound || cursor.hasOverrun()) {
            giveUp(blob, blob.root.children, at,
                   Text::tr("The Reflex3 set at byte %1 is truncated, or a size or count in it is wrong.")
                       .arg(at));
            continue;
        }
        set.size = cursor.at() - at;
        blob.root.children.push_back(std::move(set));
        if (state.size > 0)
            blob.stateBuffers.push_back({stateSize.offset, state.offset, state.size});
    }
}

} // namespace

bool isPrefixRecord(const Blob& blob, size_t position)
{
    const Slot& record = blob.root.children[position];
    return record.className == "Reflex3Record" && uint8_t(blob.bytes[record.offset]) == prefixRecordType;
}

qsizetype startOfRecord(const Blob& blob, size_t position)
{
    if (position > 0 && isPrefixRecord(blob, position - 1))
        --position;
    return position < blob.root.children.size() ? blob.root.children[position].offset : blob.bytes.size();
}

QByteArray emptyBlob(Format format)
{
    // The float 3.1; or a magic and the version 3012000.
    return QByteArray::fromHex(format == Format::Odyssey ? "66664640" : "34123412a0f52d00");
}

Blob decode(const QByteArray& bytes)
{
    Blob blob{.bytes = bytes, .root = {.type = List, .size = bytes.size()}};
    if (bytes.startsWith(encodeValue(UInt32, uint64_t(containerMagic)))) {
        blob.format = Format::Container;
        decodeContainer(blob);
    } else if (bytes.startsWith(emptyBlob(Format::Odyssey))) {
        blob.format = Format::Odyssey;
        decodeRecords(blob, 4);
    } else if (bytes.size() >= 8 && bytes.startsWith(emptyBlob(Format::Breakpoint).left(4))) {
        blob.format = Format::Breakpoint;
        decodeRecords(blob, 8);
    } else if (!bytes.isEmpty()) {
        giveUp(blob, blob.root.children, 0,
               Text::tr("The Reflex3 data is truncated, or in a format that Rigsmith does not know."));
    }
    return blob;
}

} // namespace rigsmith::reflex3
