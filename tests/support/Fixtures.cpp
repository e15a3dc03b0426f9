#include "tests/support/Fixtures.h"

#include "model/anvil/FieldPath.h"
#include "model/anvil/Loading.h"
#include "model/edit/SetField.h"

#include <QFileInfo>

namespace rigsmith::test {

using namespace anvil;

void addDialectRows()
{
    QTest::addColumn<Dialect>("dialect");
    QTest::newRow("standard") << Dialect::Standard;
    QTest::newRow("schema") << Dialect::Schema;
}

SkeletonBuilder smallRig(FieldSet fieldSet)
{
    SkeletonBuilder builder(ObjectId{1000}, fieldSet);
    const Quat quarterAboutZ = glm::angleAxis(pi / 2, unitZ);
    const int root = builder.addBone("Root", -1, {});
    const int a = builder.addBone("A", root, {{1, 0, 0}, quarterAboutZ});
    builder.addBone("B", a, {{1, 2, 0}, quarterAboutZ});
    builder.setMirrors(a, builder.addBone("C", root, {{0, 0, 3}, glm::angleAxis(pi / 2, unitX)}));
    return builder;
}

QString textOf(const Document& document)
{
    return QString::fromUtf8(must(decode(document.toBytes())).utf8);
}

Document skeletonFrom(const QString& text)
{
    return must(parseSkeleton(text.toUtf8()));
}

Document altered(const Document& document, const QString& from, const QString& to)
{
    QString text = textOf(document);
    const auto at = text.indexOf(from);
    if (at < 0)
        throw std::runtime_error("The text lacks " + from.toStdString());
    return skeletonFrom(text.replace(at, from.size(), to));
}

BoneId idOf(const Document& document, const QString& bone)
{
    return must(findBone(document, bone));
}

Bone boneOf(const Document& document, const QString& bone)
{
    const BoneId id = idOf(document, bone);
    return *document.bones()->find(id);
}

Field fieldAt(const Document& document, const QString& path)
{
    return must(findField(document, path));
}

QString get(const Document& document, const QString& path)
{
    return displayValue(fieldAt(document, path));
}

edit::Outcome set(Document& document, const QString& path, const QString& value)
{
    return must(edit::setFieldFromText(document, fieldAt(document, path), value));
}

QString outlineOf(const Document& document)
{
    const auto bones = document.bones();
    const std::function<QString(const Bone*)> below = [&](const Bone* parent) {
        QStringList parts;
        for (const Bone* child : bones->childrenOf(parent))
            parts.append(child->descendants == 0 ? child->name : child->name + '(' + below(child) + ')');
        return parts.join(' ');
    };
    return below(nullptr);
}

QStringList changedLines(const QString& before, const QString& after)
{
    const QStringList old = before.split('\n');
    const QStringList now = after.split('\n');
    if (old.size() != now.size())
        return {"(the number of lines differs)"};
    QStringList changed;
    for (qsizetype i = 0; i < now.size(); ++i) {
        if (old[i] != now[i])
            changed.append(now[i].trimmed());
    }
    return changed;
}

QString sharedPath(const QString& relative)
{
    return QFileInfo(RIGSMITH_SHARED_DIR "/" + relative).canonicalFilePath();
}

QString programPath(const QString& name)
{
    return RIGSMITH_PROGRAM_DIR "/" + name;
}

bool isNear(const Vec3& a, const Vec3& b, double tolerance)
{
    return glm::distance(a, b) <= tolerance;
}

bool isNear(const Transform& a, const Transform& b, double tolerance)
{
    return isNear(a.position, b.position, tolerance) &&
           angleBetween(glm::normalize(a.rotation), glm::normalize(b.rotation)) <= tolerance;
}

QStringList codesOf(const check::Problems& problems)
{
    QStringList codes;
    for (const check::Problem& problem : problems)
        codes.append(QString::fromUtf8(keyOf(problem.code)));
    return codes;
}

} // namespace rigsmith::test
