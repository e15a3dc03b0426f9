#include "editor/documents/ModelFiles.h"

#include "editor/widgets/ProgressDialog.h"
#include "model/core/Progress.h"

namespace rigsmith::editor {

using exchange::Model;
using exchange::ModelLoader;

Result<Model> loadModelWithProgress(QWidget* parent, const QString& path)
{
    ProgressDialog dialog(parent, path);
    ModelLoader loader(path);
    QObject::connect(&loader, &ModelLoader::progressed, &dialog, &ProgressDialog::showPercent);
    QObject::connect(&loader, &ModelLoader::finished, &dialog, &QDialog::accept);
    if (!loader.result() && dialog.exec() != QDialog::Accepted)
        return cancelled();
    return std::move(*loader.result());
}

Result<ModelFiles::Shared> ModelFiles::read(const QString& path, QWidget* window, Dialogs dialogs)
{
    Entry& entry = m_entries[path];
    if (entry.isCurrent && !entry.watch.isOutdated())
        return entry.model;
    entry.watch = FileWatch(path);
    entry.isCurrent = false;
    entry.loader.reset();
    const bool showsProgress = dialogs == Dialogs::Allowed;
    return take(path, showsProgress ? loadModelWithProgress(window, path) : exchange::loadModel(path));
}

Result<ModelFiles::Shared> ModelFiles::take(const QString& path, Result<Model> loaded)
{
    if (!loaded)
        return locatedIn<Shared>(path, fail(loaded.error()));
    const auto model = std::make_shared<const Model>(std::move(*loaded));
    m_entries[path].model = model;
    m_entries[path].isCurrent = true;
    Q_EMIT changed();
    return model;
}

ModelFiles::Shared ModelFiles::find(const QString& path) const
{
    const auto found = m_entries.find(path);
    return found == m_entries.end() ? nullptr : found->second.model;
}

void ModelFiles::keepOnly(const std::function<bool(const QString&)>& isUsed)
{
    std::erase_if(m_entries, [&](const auto& entry) { return !isUsed(entry.first); });
}

void ModelFiles::poll()
{
    for (auto& [path, entry] : m_entries) {
        if (!entry.watch.poll())
            continue;
        entry.isCurrent = false;
        entry.loader = std::make_unique<ModelLoader>(path);
        connect(entry.loader.get(), &ModelLoader::finished, this,
                [this, file = path, loader = entry.loader.get()] {
                    if (const auto taken = take(file, std::move(*loader->result())); !taken)
                        Q_EMIT reloadFailed(taken.error().message);
                });
    }
}

} // namespace rigsmith::editor
