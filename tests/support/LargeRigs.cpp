#include "tests/support/LargeRigs.h"

#include "model/core/Text.h"
#include "tests/support/Fixtures.h"

namespace rigsmith::test {
namespace {

using namespace anvil;

/// A text with `@` wherever a value goes.
class Pattern {
public:
    explicit Pattern(QByteArray text) : m_parts(text.replace("\n", "\r\n").split('@')) {}

    void appendTo(QByteArray& out, const QByteArrayList& values) const
    {
        for (qsizetype i = 0; i < m_parts.size(); ++i)
            out.append(m_parts[i]).append(values.value(i));
    }

private:
    QByteArrayList m_parts;
};

QByteArray linkText(const char* name, int bone)
{
    const QByteArray start = QByteArray("<ObjectPtr Name=\"") + name + '"';
    if (bone < 0)
        return start + " />";
    return start +
           ">\r\n                <Link>\r\n                    <Value Name=\"Value\" Type=\"UInt64\">" +
           QByteArray::number(1001 + bone) +
           "</Value>\r\n                </Link>\r\n            </ObjectPtr>";
}

QByteArray tupleText(const QByteArray& tag, const char* name)
{
    QByteArray text = "\n            <" + tag + " Name=\"" + name + "\">";
    for (const QByteArray axis : {"X", "Y", "Z", "W"})
        text += "\n                <" + axis + ">@</" + axis + '>';
    return text + "\n            </" + tag + '>';
}

Pattern bonePattern()
{
    return Pattern(R"(
        <Bone ID="@">
            <Value Name="Name" Type="UInt32" HashName="@">@</Value>
            @
            @)" + tupleText("Vector4", "GlobalPosition") +
                   tupleText("Quat", "GlobalRotation") + tupleText("Vector4", "LocalPosition") +
                   tupleText("Quat", "LocalRotation") + R"(
            <Value Name="SolvingPriority" Type="Byte">0</Value>
            <Value Name="MirroringType" Type="Enum" EnumName="BoneMirroringType" ValueName="BONEMIRRORING_BIPED_TO_BIPED">5</Value>
            @
            <Value Name="WrinkleCategory" Type="Enum" EnumName="WrinkleCategory" ValueName="None">7</Value>
            <Value Name="WrinkleFactor" Type="Single">0</Value>
        </Bone>)");
}

/// A list of one BallJoint with the class table's values, and with its ID left open.
Pattern ballJointPattern()
{
    SkeletonBuilder builder(ObjectId{1}, FieldSet::BeforeUnity);
    builder.addModifier(builder.addBone("Root", -1, {}), "BallJointBoneModifier");
    QByteArray text = textOf(builder.build(Dialect::Standard)).toUtf8().replace("\r", "");
    text = text.mid(text.indexOf("<List Name=\"BoneModifiers\">"));
    return Pattern(text.left(text.indexOf("</List>") + 7).replace("ID=\"3\"", "ID=\"@\""));
}

Transform startOfStrand(int strand)
{
    const Quat turn = glm::angleAxis(2.4 * strand, unitZ);
    return {turn * Vec3(0.2, 0, 0.3 + strand % 100 * 0.015), turn};
}

} // namespace

QByteArray largeRig(int bones, RigShape shape, Charset charset)
{
    const Pattern bonesText = bonePattern();
    const Pattern ballJoint = ballJointPattern();
    const bool hasStrands = shape == RigShape::Strands;
    QByteArray text = "<?xml version=\"1.0\"?>\r\n<Skeleton ID=\"1000\">\r\n    <List Name=\"Bones\">";
    Transform world;
    for (int bone = 0; bone < bones; ++bone) {
        const bool startsStrand = hasStrands && bone % 10 == 1;
        const Transform local = bone == 0      ? Transform{}
                                : startsStrand ? startOfStrand(bone / 10)
                                               : Transform{{1.0 / 32, 0, 0}};
        world = startsStrand ? local : world * local;
        const QByteArray name = "Bone" + QByteArray::number(bone);
        QByteArrayList values{QByteArray::number(1001 + bone), name,
                              QByteArray::number(uint32_t(hashOf(viewOf(name)))),
                              linkText("Parent", startsStrand ? 0 : bone - 1), linkText("MirrorBone", bone)};
        for (const auto& [p, q] : {world, local}) {
            for (const double number : {p.x, p.y, p.z, 0.0, q.x, q.y, q.z, q.w})
                values.append(QByteArray::number(number, 'g', 9));
        }
        QByteArray modifiers;
        if (hasStrands && bone % 3 == 1)
            ballJoint.appendTo(modifiers, {QByteArray::number(1001 + bones + bone)});
        bonesText.appendTo(text,
                           values << (modifiers.isEmpty() ? "<List Name=\"BoneModifiers\" />" : modifiers));
    }
    text += "\r\n    </List>\r\n    " + linkText("RootBone", 0) +
            "\r\n    <Value Name=\"SkeletonKey\" Type=\"UInt32\">1</Value>\r\n</Skeleton>";
    return encode(viewOf(text), {charset, true});
}

} // namespace rigsmith::test
