#include "editor/documents/Clipboard.h"

#include "model/anvil/FieldPath.h"
#include "model/anvil/Loading.h"
#include "model/core/Text.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>

namespace rigsmith::editor {
namespace {

using namespace anvil;

/// The data is a line with the objects' positions among candidatesIn, and then the file.
QString mimeTypeOf(Copied kind)
{
    return kind == Copied::Bones ? QStringLiteral("application/x-rigsmith-bones")
                                 : QStringLiteral("application/x-rigsmith-modifiers");
}

std::vector<Field> candidatesIn(const Document& document, Copied kind)
{
    std::vector<Field> found;
    for (const auto bones = document.bones(); const Bone& bone : *bones) {
        if (kind == Copied::Bones)
            found.push_back(document.field(bone.id));
        else
            std::ranges::move(document.field(bone.id)[key::modifiers].children(), std::back_inserter(found));
    }
    return found;
}

} // namespace

void copyToClipboard(Copied kind, const std::vector<Field>& objects)
{
    const Document& document = objects.front().document();
    const std::vector<Field> candidates = candidatesIn(document, kind);
    QByteArrayList positions;
    QStringList paths;
    for (const Field& object : objects) {
        positions.append(QByteArray::number(
            qlonglong(std::ranges::find(candidates, object.node(), &Field::node) - candidates.begin())));
        paths.append(pathOf(object));
    }
    auto* data = new QMimeData;
    data->setData(mimeTypeOf(kind), positions.join(' ') + '\n' + document.toBytes());
    data->setText(paths.join(u'\n'));
    QGuiApplication::clipboard()->setMimeData(data);
}

bool clipboardHas(Copied kind)
{
    const QMimeData* data = QGuiApplication::clipboard()->mimeData();
    return data && data->hasFormat(mimeTypeOf(kind));
}

Result<Clipping> readClipboard(Copied kind)
{
    const QString damaged = Text::tr("What is on the clipboard cannot be read. Copy it again.");
    const QByteArray bytes =
        clipboardHas(kind) ? QGuiApplication::clipboard()->mimeData()->data(mimeTypeOf(kind)) : QByteArray();
    const qsizetype lineEnd = bytes.indexOf('\n');
    auto source = parseSkeleton(bytes.mid(lineEnd + 1));
    if (lineEnd < 0 || !source)
        return fail(damaged);
    Clipping clipping{std::make_unique<Document>(std::move(*source)), {}};
    const std::vector<Field> candidates = candidatesIn(*clipping.source, kind);
    for (const QByteArray& text : bytes.left(lineEnd).split(' ')) {
        bool isNumber = false;
        const uint position = text.toUInt(&isNumber);
        if (!isNumber || position >= candidates.size())
            return fail(damaged);
        clipping.objects.push_back(candidates[position]);
    }
    return clipping;
}

} // namespace rigsmith::editor
