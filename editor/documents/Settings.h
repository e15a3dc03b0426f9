#pragma once

#include <QSettings>

namespace rigsmith::editor {

/// One remembered value. Keys are never reused for another meaning; see docs/developers/formats.md.
template <class T>
struct Setting {
    const char* key;
    T initial{};

    T get() const { return QSettings().value(key, QVariant::fromValue(initial)).template value<T>(); }

    void set(const T& value) const
    {
        // Each write waits for the disk.
        if (value == get())
            return;
        QSettings settings;
        if (!settings.contains("version"))
            settings.setValue("version", 1);
        settings.setValue(key, QVariant::fromValue(value));
    }
};

namespace settings {
inline const Setting<QStringList> recentFiles{"files/recent"};
/// For the paths of skeletons, the scenes that they were last seen in. See LastSeen.h.
inline const Setting<QStringList> lastSeen{"files/lastSeen"};
inline const Setting<QStringList> nameLists{"files/nameLists"};
inline const Setting<QString> folder{"files/folder"};
inline const Setting<QString> exportsFolder{"files/exportsFolder"};
inline const Setting<bool> lightTheme{"window/lightTheme"};
inline const Setting<QByteArray> geometry{"window/geometry"};
inline const Setting<QByteArray> panels{"window/panels"};
inline const Setting<QString> language{"window/language"}; ///< Empty for the system's.
inline const Setting<QVariantMap> toggles{"window/toggles"};
inline const Setting<bool> blenderKeys{"keys/blender"};
inline const Setting<QVariantMap> ownKeys{"keys/own"}; ///< From a Command's name to its keys.
inline const Setting<QVariantList> chainPresets{"tools/chainPresets"};
inline const Setting<QString> portBase{"tools/portBase"}; ///< The base skeleton of the last port.
inline const Setting<bool> quaternions{"panel/quaternions"};
} // namespace settings

} // namespace rigsmith::editor
