#include "tests/support/Audit.h"

#include <QDomDocument>
#include <QRegularExpression>
#include <QSet>

#include <glm/gtc/quaternion.hpp>

namespace rigsmith::test {
namespace {

QDomElement fieldOf(const QDomElement& object, const QStringList& names)
{
    QDomElement child = object.firstChildElement();
    while (!child.isNull() && !names.contains(child.attribute("Name")))
        child = child.nextSiblingElement();
    return child;
}

glm::dvec4 vectorOf(const QDomElement& field)
{
    static const QRegularExpression punctuation("[(), ]+");
    QStringList parts = field.text().split(punctuation, Qt::SkipEmptyParts);
    if (!field.firstChildElement().isNull())
        parts = {field.firstChildElement("X").text(), field.firstChildElement("Y").text(),
                 field.firstChildElement("Z").text(), field.firstChildElement("W").text()};
    return {parts[0].toDouble(), parts[1].toDouble(), parts[2].toDouble(), parts[3].toDouble()};
}

glm::dmat4 matrixOf(const QDomElement& bone, const QString& space)
{
    const glm::dvec4 q = vectorOf(fieldOf(bone, {space + "Rotation"}));
    glm::dmat4 matrix = glm::mat4_cast(glm::dquat(q.w, q.x, q.y, q.z));
    matrix[3] = glm::dvec4(glm::dvec3(vectorOf(fieldOf(bone, {space + "Position"}))), 1);
    return matrix;
}

quint32 crcOf(const QByteArray& bytes)
{
    quint32 crc = ~0U;
    for (const char byte : bytes) {
        crc ^= quint8(byte);
        for (int bit = 0; bit < 8; ++bit)
            crc = (crc >> 1) ^ ((crc & 1) != 0 ? 0xEDB88320U : 0);
    }
    return ~crc;
}

void auditIds(const QDomElement& root, QStringList& faults)
{
    QSet<QString> ids;
    QStringList links;
    for (QList<QDomElement> pending{root}; !pending.isEmpty();) {
        const QDomElement element = pending.takeLast();
        const QString id = element.attribute("ID", "0");
        if (id != "0" && ids.contains(id))
            faults << "duplicate ID " + id;
        ids.insert(id);
        if (element.tagName() == "Link")
            links << element.text().trimmed();
        if (element.tagName() == "Link" && element.attribute("Path", links.back()) != links.back())
            faults << "stale Path " + links.back();
        for (QDomElement child = element.firstChildElement(); !child.isNull();
             child = child.nextSiblingElement())
            pending << child;
    }
    for (const QString& link : links) {
        if (!ids.contains(link))
            faults << "dangling link " + link;
    }
}

struct Open {
    QDomElement bone;
    int position;
};

void auditName(const QDomElement& bone, QSet<quint32>& hashes, QStringList& faults)
{
    const QDomElement name = fieldOf(bone, {"Name", "BoneID"});
    const QString label = name.attribute("HashName", name.attribute("HashValue"));
    const quint32 hash = name.text().toUInt();
    const bool isToolkitLabel =
        QStringList{"JAW", "EYELID_LEFT_UP", "EYELID_RIGHT_UP", "P_BOW_TAG", "P_MUSKET"}.contains(label);
    if (crcOf(label.toUtf8()) != hash && label.mid(1).toUInt(nullptr, 16) != hash && !isToolkitLabel)
        faults << "wrong hash of " + label;
    if (hashes.contains(hash))
        faults << "duplicate hash of " + label;
    hashes.insert(hash);
}

} // namespace

QStringList audit(const QByteArray& file)
{
    QDomDocument dom;
    if (QString error; !dom.setContent(file, &error))
        return {error};
    const QDomElement root = dom.documentElement();
    QStringList faults;
    auditIds(root, faults);

    QSet<quint32> hashes;
    QList<Open> path; // From the root to the last bone read.
    int position = 0;
    const auto closeLast = [&] {
        const auto [bone, start] = path.takeLast();
        if (const QDomElement count = fieldOf(bone, {"ChildBoneCount"});
            !count.isNull() && count.text().toInt() != position - start - 1)
            faults << "wrong ChildBoneCount of " + bone.attribute("ID");
    };
    for (QDomElement bone = fieldOf(root, {"Bones"}).firstChildElement(); !bone.isNull();
         bone = bone.nextSiblingElement(), ++position) {
        const QString id = bone.attribute("ID");
        const QString parent = fieldOf(bone, {"Parent", "FatherBone"}).text().trimmed();
        while (!path.isEmpty() && path.back().bone.attribute("ID") != parent)
            closeLast();
        if (path.isEmpty() &&
            (position > 0 || !parent.isEmpty() || fieldOf(root, {"RootBone"}).text().trimmed() != id))
            faults << "out of order, or a wrong root: " + id;
        if (const QDomElement index = fieldOf(bone, {"Index"});
            !index.isNull() && index.text().toInt() != position)
            faults << "wrong Index of " + id;
        if (fieldOf(bone, {"MirrorBone"}).text().isEmpty())
            faults << "no mirror on " + id;
        auditName(bone, hashes, faults);

        const glm::dmat4 above = path.isEmpty() ? glm::dmat4(1) : matrixOf(path.back().bone, "Global");
        const glm::dmat4 error = above * matrixOf(bone, "Local") - matrixOf(bone, "Global");
        if (!(glm::length(error[0]) + glm::length(error[1]) + glm::length(error[2]) + glm::length(error[3]) <
              2e-4))
            faults << "local and global disagree on " + id;
        path.append({bone, position});
    }
    while (!path.isEmpty())
        closeLast();
    return faults;
}

} // namespace rigsmith::test
