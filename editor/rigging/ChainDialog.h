#pragma once

#include "model/rigging/ChainReading.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QFormLayout;

namespace rigsmith::editor {

class NumberBox;

struct ChainRequest {
    rigging::ChainSettings settings;
    double newLinks = 0;      ///< With 0, the bones that are there get the physics.
    double linkLength = 0.07; ///< Metres.
};

/// Asks for a chain's values, and keeps the user's presets.
class ChainDialog : public QDialog {
    Q_OBJECT

public:
    /// What the dialog starts from.
    struct Start {
        int newLinks = 0;
        bool usesReflex3 = false;
        rigging::StoredSettings stored;
        std::optional<rigging::ChainSettings> existing; ///< The values of the chain that is there.
    };

    ChainDialog(const Start& start, QWidget* parent);

    /// Whether the values are the existing chain's, with the user's changes, and not a preset's.
    bool adjustsExisting() const;

    const ChainRequest& request() const { return m_request; }

Q_SIGNALS:
    void changed();

private:
    NumberBox* boxFor(double& number, const QString& name, anvil::Range range, const QString& suffix = {});
    void addRamp(QFormLayout* form, const QString& name, rigging::Ramp& ramp, anvil::Range range,
                 const QString& suffix = {});
    QCheckBox* checkFor(bool& flag, const QString& text);
    void listPresets(const QString& current);
    void choosePreset(int row);
    void savePreset();
    void refresh();

    ChainRequest m_request;
    std::optional<rigging::ChainSettings> m_existing;
    std::vector<rigging::ChainSettings> m_presets;
    QComboBox* m_preset;
    std::vector<std::function<void()>> m_refreshers;
};

} // namespace rigsmith::editor
