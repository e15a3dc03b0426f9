#pragma once

#include "editor/scene/Preview.h"

#include <QWidget>

class QComboBox;
class QLabel;

namespace rigsmith::editor {

class Actions;
class NumberBox;

/// The preview's controls.
class TransportBar : public QWidget {
    Q_OBJECT

public:
    TransportBar(Preview& preview, Actions& actions, QWidget* parent = nullptr);

private:
    using Change = std::function<void(scene::PreviewSettings&)>;

    void bindCommands(Actions& actions);
    QWidget* buildWindButton();
    /// `store` puts a typed or dragged number into the settings.
    NumberBox* numberBox(const QString& name,
                         const std::function<void(scene::PreviewSettings&, double)>& store);
    void change(const Change& apply);
    void showSettings();

    Preview& m_preview;
    QComboBox* m_motion;
    NumberBox* m_speed = nullptr;
    QComboBox* m_timeScale;
    QComboBox* m_frameRate;
    std::array<NumberBox*, 3> m_wind{};
    QLabel* m_time;
};

} // namespace rigsmith::editor
