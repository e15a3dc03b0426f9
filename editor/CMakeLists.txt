rigsmith_sources(sources)
add_library(rigsmith-editor STATIC ${sources})
target_link_libraries(rigsmith-editor PUBLIC rigsmith-viewport PRIVATE Qt6::Svg)
target_precompile_headers(rigsmith-editor PRIVATE ${RIGSMITH_COMMON_HEADERS}
    <QAction> <QApplication> <QBoxLayout> <QLabel> <QLineEdit> <QMenu> <QMouseEvent> <QPainter> <QTreeView>
    <QUndoStack>)
file(GLOB icons CONFIGURE_DEPENDS ../resources/icons/*.svg)
qt_add_resources(rigsmith-editor look PREFIX / BASE ../resources FILES ${icons} ../resources/style.qss)
file(GLOB_RECURSE manual CONFIGURE_DEPENDS ../docs/*.md ../docs/*.png)
qt_add_resources(rigsmith-editor manual PREFIX / BASE .. FILES ${manual})
rigsmith_warnings(rigsmith-editor)
