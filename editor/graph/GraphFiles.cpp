#include "editor/graph/GraphFiles.h"

#include "editor/documents/Settings.h"
#include "editor/widgets/Dialogs.h"
#include "model/core/Files.h"

#include <QFileDialog>

namespace rigsmith::editor {

using graph::Layer;

void GraphFiles::chooseAndOpen()
{
    const QString path =
        QFileDialog::getOpenFileName(m_window, tr("Open Animation Graph"), settings::folder.get(),
                                     tr("Animation graphs (*.xml);;All files (*)"));
    if (!path.isEmpty())
        open(path);
}

void GraphFiles::open(const QString& path)
{
    if (!confirmDropping(m_graphs.layer()))
        return;
    if (const auto opened = m_graphs.open(m_graphs.layer(), path); !opened)
        showError(m_window, tr("The graph cannot be opened."), opened.error().locatedIn(path));
}

void GraphFiles::create()
{
    if (confirmDropping(m_graphs.layer()))
        m_graphs.put(m_graphs.layer(), graph::starterGraph());
}

void GraphFiles::close()
{
    if (confirmDropping(m_graphs.layer()))
        m_graphs.put(m_graphs.layer(), std::nullopt);
}

bool GraphFiles::save(Layer layer)
{
    finishTyping();
    const GraphFile* file = m_graphs.file(layer);
    if (!file || !file->isOnDisk())
        return saveAs(layer);
    const auto onDisk = readFile(file->path);
    if (onDisk && *onDisk != file->savedBytes &&
        !ask(m_window, tr("%1 has changed on disk since you opened it.").arg(file->name()),
             tr("If you save over it, that version is kept as the backup."), {tr("Save Over It")}))
        return false;
    return write(layer, file->path);
}

bool GraphFiles::saveAs(Layer layer)
{
    finishTyping();
    const GraphFile* file = m_graphs.file(layer);
    if (!file)
        return false;
    QFileDialog dialog(m_window, tr("Save Graph As"),
                       file->isOnDisk() ? file->path
                                        : QDir(settings::folder.get()).filePath(file->name() + ".xml"),
                       tr("Animation graphs (*.xml)"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(QStringLiteral("xml"));
    return dialog.exec() == QDialog::Accepted && write(layer, dialog.selectedFiles().front());
}

bool GraphFiles::confirmDropping(Layer layer)
{
    finishTyping();
    const GraphFile* file = m_graphs.file(layer);
    if (!file || !file->isModified)
        return true;
    const auto answer = ask(m_window, tr("Save the changes to the graph %1?").arg(file->name()),
                            tr("They are lost if you do not."), {tr("Save"), tr("Discard")});
    return answer && (*answer == 1 || save(layer));
}

void GraphFiles::finishTyping()
{
    if (QWidget* focused = m_window->focusWidget(); focused && focused->inherits("QLineEdit"))
        focused->clearFocus();
}

bool GraphFiles::write(Layer layer, const QString& path)
{
    const auto saved = m_graphs.save(layer, path);
    if (!saved)
        showError(m_window, tr("The graph was not saved."), saved.error().locatedIn(path));
    return saved.has_value();
}

} // namespace rigsmith::editor
