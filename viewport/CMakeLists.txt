rigsmith_sources(sources)
add_library(rigsmith-viewport STATIC ${sources})
target_link_libraries(rigsmith-viewport PUBLIC rigsmith-model Qt6::Widgets PRIVATE Qt6::OpenGL Qt6::OpenGLWidgets)
target_precompile_headers(rigsmith-viewport PRIVATE ${RIGSMITH_COMMON_HEADERS}
    <QColor> <QOpenGLExtraFunctions> <QOpenGLShaderProgram> <QWidget>)
file(GLOB shaders CONFIGURE_DEPENDS ../resources/shaders/*)
qt_add_resources(rigsmith-viewport shaders PREFIX / BASE ../resources FILES ${shaders})
rigsmith_warnings(rigsmith-viewport)
