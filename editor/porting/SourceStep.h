#pragma once

#include "editor/documents/ModelFiles.h"
#include "editor/porting/PortSession.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QPlainTextEdit;
class QPushButton;

namespace rigsmith::editor {

/// The model, the base skeleton and the game, with the terms that the model states.
class SourceStep : public QWidget {
    Q_OBJECT

public:
    SourceStep(PortSession& session, ModelFiles& files);

    /// Reads the model, and with it the recipe's physics file or else a VRM that lies beside it.
    Result<> useModel(const scene::ModelReference& source);

private:
    Result<> usePhysics(const QString& path);
    void choose(const QString& title, const QString& filter,
                const std::function<Result<>(const QString&)>& use);
    void refresh();

    PortSession& m_session;
    ModelFiles& m_files;
    QPushButton* m_model;
    QPushButton* m_base;
    QPushButton* m_physics;
    QWidget* m_dropPhysics;
    QComboBox* m_game;
    QLabel* m_obstacle;
    QPlainTextEdit* m_terms;
    QPlainTextEdit* m_notes;
    QString m_physicsError; ///< Of a file that the user did not choose just now.
};

} // namespace rigsmith::editor
