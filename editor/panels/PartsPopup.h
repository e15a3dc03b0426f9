#pragma once

#include "editor/scene/SceneModels.h"

#include <QFrame>

class QBoxLayout;

namespace rigsmith::editor {

/// Lists a file's meshes and materials, each with a box that shows or hides it, and what they have lost.
/// It deletes itself when it closes.
class PartsPopup : public QFrame {
    Q_OBJECT

public:
    PartsPopup(SceneModels& models, const SceneModels::File& file, QWidget* parent);

    void popup(const QPoint& globalTopLeft);

private:
    void addBoxes(QBoxLayout* layout, const QString& heading, const QStringList& names,
                  QStringList exchange::HiddenParts::* list);

    SceneModels& m_models;
    QString m_path;
    exchange::HiddenParts m_hidden;
    QWidget* m_contents;
};

} // namespace rigsmith::editor
