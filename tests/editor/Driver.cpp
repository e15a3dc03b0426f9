#include "tests/editor/Driver.h"

#include "editor/widgets/NumberBox.h"
#include "editor/widgets/ToolDialog.h"
#include "model/core/Files.h"

#include <QAbstractButton>
#include <QDialog>
#include <QDirIterator>
#include <QLabel>
#include <QSettings>

namespace rigsmith::test {

Driver::Driver()
{
    QSettings().clear();
    m_window = std::make_unique<editor::MainWindow>();
    m_window->resize(1366, 768);
    m_window->show();
    m_window->activateWindow();
    if (!QTest::qWaitForWindowActive(m_window.get()))
        throw std::runtime_error("The window did not become active.");
}

void Driver::settle()
{
    for (int turn = 0; turn < 4; ++turn)
        QTest::qWait(0);
}

void Driver::open(const Document& document, const QString& name)
{
    must(saveFile(path(name), document.toBytes()));
    must(m_window->editor().files.tryOpen(path(name)));
    settle();
}

void Driver::select(const QStringList& bones)
{
    std::vector<BoneId> ids;
    for (const QString& bone : bones)
        ids.push_back(idOf(document(), bone));
    current().select(ids);
}

QStringList Driver::selection()
{
    QStringList names;
    for (const BoneId bone : current().selection())
        names.append(current().bones()->find(bone)->name);
    return names;
}

void Driver::trigger(editor::Command command)
{
    QAction* action = m_window->editor().actions[command];
    if (!action->isEnabled())
        throw std::runtime_error("The command is disabled: " + action->text().toStdString());
    action->trigger();
    // With no window manager, nothing hands the focus back after a dialog.
    if (!QApplication::activeWindow() && !QApplication::activePopupWidget()) {
        m_window->activateWindow();
        std::ignore = QTest::qWaitForWindowActive(m_window.get());
    }
}

void Driver::press(const QKeySequence& keys)
{
    settle();
    QTest::keySequence(
        QApplication::focusWidget() ? QApplication::focusWidget() : QApplication::activeWindow(), keys);
}

void Driver::type(QWidget* input, const QString& text)
{
    input->setFocus();
    QTest::keySequence(input, QKeySequence::SelectAll);
    QTest::keyClicks(input, text);
    QTest::keyClick(input, Qt::Key_Return);
    settle();
}

editor::NumberBox* Driver::box(const QString& field, int component)
{
    return find(field)->findChildren<editor::NumberBox*>().at(component);
}

QPoint Driver::pixelOf(const Vec3& point)
{
    const Vec2 pixel = m_window->editor().view.camera().project(point).value();
    return QPointF(pixel.x, pixel.y).toPoint();
}

int Driver::figureIndexOf(const QString& bone)
{
    const auto& bones = m_window->editor().view.figure().bones;
    return int(std::ranges::find(bones, bone, &viewport::FigureBone::name) - bones.begin());
}

QPoint Driver::pixelOf(const QString& bone)
{
    const viewport::Figure& figure = m_window->editor().view.figure();
    return pixelOf(glm::mix(figure.headOf(figureIndexOf(bone)), figure.tipOf(figureIndexOf(bone)), 0.4));
}

void Driver::drag(QWidget* widget, QPoint from, QPoint to, Qt::KeyboardModifiers modifiers)
{
    QTest::mousePress(widget, Qt::LeftButton, modifiers, from);
    for (const QPoint at : {(from + to) / 2, to}) {
        QMouseEvent move(QEvent::MouseMove, at, widget->mapToGlobal(at), Qt::NoButton, Qt::LeftButton,
                         modifiers);
        QApplication::sendEvent(widget, &move);
    }
}

void Driver::onDialog(std::function<void(QDialog&)> act)
{
    auto* timer = new QTimer(m_window.get());
    QObject::connect(timer, &QTimer::timeout, timer, [timer, act = std::move(act)] {
        if (auto* dialog = editor::runningDialog()) {
            timer->stop();
            act(*dialog);
        }
    });
    timer->start(10);
}

void Driver::answer(const QString& button)
{
    onDialog([this, button](QDialog& dialog) {
        m_lastQuestion.clear();
        for (const QLabel* label : dialog.findChildren<QLabel*>())
            m_lastQuestion += label->text();
        for (QAbstractButton* candidate : dialog.findChildren<QAbstractButton*>()) {
            if (candidate->text().remove('&') == button)
                return candidate->click();
        }
        dialog.reject();
        QFAIL(qPrintable("The dialog has no button " + button));
    });
}

void Driver::chooseFile(const QString& name)
{
    onDialog([file = path(name)](QDialog& dialog) {
        dialog.findChild<QLineEdit*>("fileNameEdit")->setText(file);
        dialog.accept();
    });
}

QString Driver::notice()
{
    return find<editor::NoticeBar>()->lines().join('\n');
}

QStringList copiesIn(const QString& folder)
{
    QStringList paths;
    for (QDirIterator copies(folder, {"*.rigrecovery"}, QDir::Files, QDirIterator::Subdirectories);
         copies.hasNext();)
        paths.append(copies.next());
    return paths;
}

} // namespace rigsmith::test
