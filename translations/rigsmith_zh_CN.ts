<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>rigsmith::Text</name>
    <message>
        <source>The spelling of %1 is inferred.</source>
        <translation>%1 的拼写是推测的。</translation>
    </message>
    <message>
        <source>--at takes three finite numbers, such as 0.1,0,0, and not &quot;%1&quot;.</source>
        <translation>--at 需要三个有限数值，如 0.1,0,0，而不是“%1”。</translation>
    </message>
    <message>
        <source>%1: There is no such folder.</source>
        <translation>%1：文件夹不存在。</translation>
    </message>
    <message>
        <source>This file is an input, and would be lost. Write to another name.</source>
        <translation>此文件是输入文件，会被覆盖。请使用其他名称。</translation>
    </message>
    <message>
        <source>No pivots model was found, so every bone is at the origin. Give the P3D with --pivots.</source>
        <translation>未找到轴心模型，所有骨骼都位于原点。请用 --pivots 指定 P3D。</translation>
    </message>
    <message>
        <source>The pivots are from %1.</source>
        <translation>轴心来自 %1。</translation>
    </message>
    <message>
        <source>%1 was taken. --skeleton chooses among: %2.</source>
        <translation>已选用 %1。--skeleton 可选：%2。</translation>
    </message>
    <message>
        <source>--scale takes a number such as 0.01, and not &quot;%1&quot;.</source>
        <translation>--scale 需要一个数值，如 0.01，而不是“%1”。</translation>
    </message>
    <message>
        <source>--into keeps the skeleton&apos;s dialect. Leave out --dialect, and use convert afterwards.</source>
        <translation>--into 会保留骨架的方言。请去掉 --dialect，之后再用 convert。</translation>
    </message>
    <message>
        <source>The file holds no mesh.</source>
        <translation>文件中没有网格。</translation>
    </message>
    <message>
        <source>Inputs: %1
States: %2
Links: %3
Expanded states: %4, of which selectable: %5</source>
        <translation>输入：%1
状态：%2
连接：%3
展开后的状态：%4，其中可选：%5</translation>
    </message>
    <message>
        <source>&quot;%1&quot; should be INPUT=VALUE.</source>
        <translation>“%1”应为 INPUT=VALUE 形式。</translation>
    </message>
    <message>
        <source>passed  %1</source>
        <translation>通过  %1</translation>
    </message>
    <message>
        <source>FAILED  %1</source>
        <translation>失败  %1</translation>
    </message>
    <message>
        <source>%1 of %2 passed</source>
        <translation>通过 %1 项，共 %2 项</translation>
    </message>
    <message>
        <source>Give --clip or --motion, and not both.</source>
        <translation>--clip 和 --motion 只能指定一个。</translation>
    </message>
    <message>
        <source>There is no motion %1. It should be %2.</source>
        <translation>没有动作 %1。应为 %2。</translation>
    </message>
    <message>
        <source>--speed takes a number from -1000 to 1000, and not &quot;%1&quot;.</source>
        <translation>--speed 需要 -1000 到 1000 的数值，而不是“%1”。</translation>
    </message>
    <message numerus="yes">
        <source>%1 skeleton, %2, %n bone(s)</source>
        <translation>
            <numerusform>%1 骨架，%2，%n 根骨骼</numerusform>
        </translation>
    </message>
    <message>
        <source>--cone takes degrees, such as 20, and not &quot;%1&quot;.</source>
        <translation>--cone 需要角度值（如 20），而不是“%1”。</translation>
    </message>
    <message>
        <source>%1 takes a number from %2 to %3, and not &quot;%4&quot;.</source>
        <translation>%1 需要 %2 到 %3 的数值，而不是“%4”。</translation>
    </message>
    <message>
        <source>The add-on hangs on a stand-in biped. Give --base to use the real one.</source>
        <translation>附加件挂在两足替身上。用 --base 指定真正的基础骨架。</translation>
    </message>
    <message>
        <source>%1 is skipped. %2</source>
        <translation>已跳过 %1。%2</translation>
    </message>
    <message>
        <source>The base skeleton that FILE is an add-on to.</source>
        <translation>附加件 FILE 所依附的基础骨架。</translation>
    </message>
    <message>
        <source>Another add-on for the character.</source>
        <translation>角色的另一个附加件。</translation>
    </message>
    <message>
        <source>A model whose meshes are bound to the bones.</source>
        <translation>要将其网格绑定到骨骼的模型。</translation>
    </message>
    <message>
        <source>A file of animations. The last one given plays.</source>
        <translation>动画文件。播放最后指定的一个。</translation>
    </message>
    <message>
        <source>An animation graph to drive the preview.</source>
        <translation>用于驱动预览的动画图。</translation>
    </message>
    <message>
        <source>Play still, glide, walk, run, start-stop, turn, jump, shake or a clip.</source>
        <translation>播放 still、glide、walk、run、start-stop、turn、jump、shake 或某个片段。</translation>
    </message>
    <message>
        <source>Run the preview to that moment and pause.</source>
        <translation>将预览运行到该时刻并暂停。</translation>
    </message>
    <message>
        <source>Select a bone, by name or hash.</source>
        <translation>按名称或哈希选择骨骼。</translation>
    </message>
    <message>
        <source>en, fr or zh_CN; the system&apos;s if not given.</source>
        <translation>en、fr 或 zh_CN；默认跟随系统。</translation>
    </message>
    <message>
        <source>The window&apos;s size, such as 1366x768.</source>
        <translation>窗口大小，如 1366x768。</translation>
    </message>
    <message>
        <source>Save a picture of the window and exit.</source>
        <translation>保存窗口截图并退出。</translation>
    </message>
    <message>
        <source>A skeleton editor for Anvil games.</source>
        <translation>Anvil 游戏的骨架编辑器。</translation>
    </message>
    <message>
        <source>--size takes a width and a height, such as 1366x768, and not &quot;%1&quot;.</source>
        <translation>--size 需要宽度和高度，如 1366x768，而不是“%1”。</translation>
    </message>
    <message>
        <source>There is no motion %1. See --help.</source>
        <translation>没有动作 %1。请参阅 --help。</translation>
    </message>
    <message>
        <source>--time takes seconds from 0 to 3600, and not &quot;%1&quot;.</source>
        <translation>--time 需要 0 到 3600 的秒数，而不是“%1”。</translation>
    </message>
    <message>
        <source>--select needs a FILE.</source>
        <translation>--select 需要 FILE。</translation>
    </message>
    <message>
        <source>%1: The picture cannot be written.</source>
        <translation>%1：无法写入图片。</translation>
    </message>
    <message>
        <source>There is no language %1. There are: %2.</source>
        <translation>没有语言 %1。可用的有：%2。</translation>
    </message>
    <message>
        <source>Not everything could be opened.</source>
        <translation>部分内容无法打开。</translation>
    </message>
    <message>
        <source>The number that links use for this object. They follow when it changes.</source>
        <translation>链接用来指向此对象的编号。更改后链接会随之更新。</translation>
    </message>
    <message>
        <source>Rigsmith does not know this field. It is kept, and edited by its XML type.</source>
        <translation>Rigsmith 不认识此字段。它会被保留，并按其 XML 类型编辑。</translation>
    </message>
    <message>
        <source>Recognised by its place and type.</source>
        <translation>根据位置和类型识别。</translation>
    </message>
    <message>
        <source>Move Up</source>
        <translation>上移</translation>
    </message>
    <message>
        <source>Move Down</source>
        <translation>下移</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>创建副本</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>项</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>移除 %1</translation>
    </message>
    <message>
        <source>The whole name</source>
        <translation>整个名称</translation>
    </message>
    <message>
        <source>Tail_## counts from 01</source>
        <translation>Tail_## 从 01 开始编号</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>查找</translation>
    </message>
    <message>
        <source>With</source>
        <translation>替换为</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>之前</translation>
    </message>
    <message>
        <source>After</source>
        <translation>之后</translation>
    </message>
    <message>
        <source>Rename Bones</source>
        <translation>重命名骨骼</translation>
    </message>
    <message>
        <source>Shortcuts</source>
        <translation>快捷键</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>命令</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>按键</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>打开近期文件(&amp;R)</translation>
    </message>
    <message>
        <source>As the System</source>
        <translation>跟随系统</translation>
    </message>
    <message>
        <source>The language changes when Rigsmith next starts.</source>
        <translation>语言将在下次启动 Rigsmith 时更改。</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>Open &amp;Example</source>
        <translation>打开示例(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Bone</source>
        <translation>骨骼(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Physics</source>
        <translation>物理(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Scene</source>
        <translation>场景(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>Lang&amp;uage</source>
        <translation>语言(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>工具</translation>
    </message>
    <message>
        <source>Whether the offset below is applied.</source>
        <translation>是否应用下方的偏移。</translation>
    </message>
    <message>
        <source>The bone to aim at.</source>
        <translation>要指向的骨骼。</translation>
    </message>
    <message>
        <source>This bone&apos;s axis that points at the target.</source>
        <translation>此骨骼指向目标的轴。</translation>
    </message>
    <message>
        <source>Moves the point aimed at, in the target&apos;s frame.</source>
        <translation>在目标的坐标系中移动所指向的点。</translation>
    </message>
    <message>
        <source>Puts the bone at the weighted mean of other bones&apos; positions.</source>
        <translation>将骨骼置于其他骨骼位置的加权平均处。</translation>
    </message>
    <message>
        <source>The bones to follow. Only the ratio of their weights matters.</source>
        <translation>要跟随的骨骼。只有权重的比例起作用。</translation>
    </message>
    <message>
        <source>Added to the mean, in the parent&apos;s frame.</source>
        <translation>在父级坐标系中加到平均值上。</translation>
    </message>
    <message>
        <source>Turns the bone to a weighted blend of other bones&apos; rotations.</source>
        <translation>将骨骼转到其他骨骼旋转的加权混合。</translation>
    </message>
    <message>
        <source>The bones to follow. With three or more, their order matters.</source>
        <translation>要跟随的骨骼。三根及以上时，顺序有影响。</translation>
    </message>
    <message>
        <source>A turn in the bone&apos;s own frame, after the blend.</source>
        <translation>混合之后，在骨骼自身坐标系中的旋转。</translation>
    </message>
    <message>
        <source>Puts the bone on a smooth curve through other bones.</source>
        <translation>将骨骼置于穿过其他骨骼的平滑曲线上。</translation>
    </message>
    <message>
        <source>The bones that the curve runs through, in order. Their weights are not used.</source>
        <translation>曲线依次穿过的骨骼。不使用其权重。</translation>
    </message>
    <message>
        <source>The place on the curve: 0 at the first bone and 1 at the last.</source>
        <translation>曲线上的位置：0 为第一根骨骼，1 为最后一根。</translation>
    </message>
    <message>
        <source>A bone to follow.</source>
        <translation>要跟随的一根骨骼。</translation>
    </message>
    <message>
        <source>The bone to follow.</source>
        <translation>要跟随的骨骼。</translation>
    </message>
    <message>
        <source>Its share, against the other targets&apos; weights.</source>
        <translation>相对于其他目标权重的占比。</translation>
    </message>
    <message>
        <source>Aims the bone at another, and takes its roll from a third. It keeps no rest offset.</source>
        <translation>使骨骼指向另一根骨骼，扭转取自第三根。不保留静置偏移。</translation>
    </message>
    <message>
        <source>The bone that decides the roll.</source>
        <translation>决定扭转的骨骼。</translation>
    </message>
    <message>
        <source>The game never reads this.</source>
        <translation>游戏从不读取此值。</translation>
    </message>
    <message>
        <source>The up node&apos;s axis that gives the roll, with Axis alignment.</source>
        <translation>使用 Axis alignment 时，向上节点中决定扭转的轴。</translation>
    </message>
    <message>
        <source>Axis alignment follows an axis of the up node. The other two roll toward its position.</source>
        <translation>Axis alignment 跟随向上节点的某个轴。另外两种朝其位置扭转。</translation>
    </message>
    <message>
        <source>This bone&apos;s axis that is rolled toward up. It must differ from the aiming axis.</source>
        <translation>此骨骼转向上方的轴。必须与指向轴不同。</translation>
    </message>
    <message>
        <source>Aims the bone at another, within an angle limit.</source>
        <translation>在角度限制内使骨骼指向另一根骨骼。</translation>
    </message>
    <message>
        <source>The lower stop. With both stops 0 there is no limit.</source>
        <translation>下限。上下限均为 0 时不限制。</translation>
    </message>
    <message>
        <source>The upper stop. With both stops 0 there is no limit.</source>
        <translation>上限。上下限均为 0 时不限制。</translation>
    </message>
    <message>
        <source>The axis that is kept up; the parent&apos;s same axis says where that is.</source>
        <translation>保持朝上的轴；上方由父级的同一轴决定。</translation>
    </message>
    <message>
        <source>The axis that the limit turns about.</source>
        <translation>限制所绕的轴。</translation>
    </message>
    <message>
        <source>The direction of angle 0, in the bone&apos;s frame.</source>
        <translation>骨骼坐标系中角度 0 的方向。</translation>
    </message>
    <message>
        <source>Aims the bone at another, in games before AC3. Aim X with up Z, and aim Z with up Y, are recovered.</source>
        <translation>在 AC3 之前的游戏中使骨骼指向另一根骨骼。X 指向配 Z 向上、Z 指向配 Y 向上这两种已还原。</translation>
    </message>
    <message>
        <source>Null wherever it has been seen.</source>
        <translation>在已见到的文件中均为空。</translation>
    </message>
    <message>
        <source>This bone&apos;s axis that stays nearest to where its Z was.</source>
        <translation>此骨骼中最贴近其原 Z 方向的轴。</translation>
    </message>
    <message>
        <source>Keeps the bone between two others. It does not scale anything.</source>
        <translation>使骨骼保持在另外两根之间。不做任何缩放。</translation>
    </message>
    <message>
        <source>1 takes the first bone&apos;s position and 0 the second&apos;s.</source>
        <translation>1 取第一根骨骼的位置，0 取第二根的。</translation>
    </message>
    <message>
        <source>1 takes the first bone&apos;s rotation and 0 the second&apos;s.</source>
        <translation>1 取第一根骨骼的旋转，0 取第二根的。</translation>
    </message>
    <message>
        <source>The first bone.</source>
        <translation>第一根骨骼。</translation>
    </message>
    <message>
        <source>The second bone.</source>
        <translation>第二根骨骼。</translation>
    </message>
    <message>
        <source>A turn in the first bone&apos;s frame.</source>
        <translation>第一根骨骼坐标系中的旋转。</translation>
    </message>
    <message>
        <source>A turn in the second bone&apos;s frame.</source>
        <translation>第二根骨骼坐标系中的旋转。</translation>
    </message>
    <message>
        <source>A shift in the first bone&apos;s frame.</source>
        <translation>第一根骨骼坐标系中的位移。</translation>
    </message>
    <message>
        <source>A shift in the second bone&apos;s frame.</source>
        <translation>第二根骨骼坐标系中的位移。</translation>
    </message>
    <message>
        <source>Whether the rotation is set.</source>
        <translation>是否设置旋转。</translation>
    </message>
    <message>
        <source>Whether the position is set.</source>
        <translation>是否设置位置。</translation>
    </message>
    <message>
        <source>Gives the bone another&apos;s position and rotation.</source>
        <translation>使骨骼采用另一根骨骼的位置和旋转。</translation>
    </message>
    <message>
        <source>Twists the bone by a share of another&apos;s twist, as along a forearm.</source>
        <translation>按另一根骨骼扭转量的一定比例扭转此骨骼，如前臂。</translation>
    </message>
    <message>
        <source>0 and 2 undo the source&apos;s twist. 1 and 3 follow it, from +90° and -90°.</source>
        <translation>0 和 2 抵消源的扭转。1 和 3 分别从 +90° 和 -90° 起跟随它。</translation>
    </message>
    <message>
        <source>The share of the source&apos;s twist that the skin ends up with.</source>
        <translation>蒙皮最终得到的源扭转比例。</translation>
    </message>
    <message>
        <source>The bone whose twist about X is read.</source>
        <translation>读取其绕 X 扭转的骨骼。</translation>
    </message>
    <message>
        <source>Aims the bone at another and stretches it to reach. The stretch is only drawn.</source>
        <translation>使骨骼指向另一根骨骼并拉伸至该处。拉伸仅用于显示。</translation>
    </message>
    <message>
        <source>The bone to reach for.</source>
        <translation>要伸向的骨骼。</translation>
    </message>
    <message>
        <source>Turns the bone about one axis as far as another bone has turned.</source>
        <translation>使骨骼绕某一轴转过与另一根骨骼相同的角度。</translation>
    </message>
    <message>
        <source>When the game runs it. The values are unknown, and the preview ignores them.</source>
        <translation>游戏何时运行它。取值含义未知，预览会忽略。</translation>
    </message>
    <message>
        <source>The bone whose angle is read.</source>
        <translation>读取其角度的骨骼。</translation>
    </message>
    <message>
        <source>Added to that angle.</source>
        <translation>加到该角度上。</translation>
    </message>
    <message>
        <source>The axis that is read and turned.</source>
        <translation>读取并旋转的轴。</translation>
    </message>
    <message>
        <source>Its use is unknown; the preview ignores it.</source>
        <translation>用途未知；预览会忽略。</translation>
    </message>
    <message>
        <source>Gives the bone another&apos;s rotation in the world.</source>
        <translation>使骨骼采用另一根骨骼的世界旋转。</translation>
    </message>
    <message>
        <source>The bone whose rotation is copied.</source>
        <translation>被复制旋转的骨骼。</translation>
    </message>
    <message>
        <source>Marks a bone that carries effects. It does not move it.</source>
        <translation>标记带有特效的骨骼。不会移动它。</translation>
    </message>
    <message>
        <source>How hard the wind pushes the bone.</source>
        <translation>风推动骨骼的力度。</translation>
    </message>
    <message>
        <source>Drag against the air. It makes the bone trail a moving character.</source>
        <translation>空气阻力。使骨骼拖在移动的角色后面。</translation>
    </message>
    <message>
        <source>Angle limits. Each also moves the bone once a frame, so two limits double its speed.</source>
        <translation>角度限制。每个限制每帧还会移动骨骼一次，因此两个限制会使速度加倍。</translation>
    </message>
    <message>
        <source>Swings the bone freely inside a cone. It has no spring: gravity takes it to the cone&apos;s edge.</source>
        <translation>使骨骼在锥体内自由摆动。没有弹簧：重力会把它带到锥体边缘。</translation>
    </message>
    <message>
        <source>Divides drag and wind. It does not change how fast the bone swings.</source>
        <translation>阻力和风力会除以此值。不改变骨骼摆动的快慢。</translation>
    </message>
    <message>
        <source>The sphere at the tip that the capsules push away.</source>
        <translation>末端会被胶囊体推开的球体。</translation>
    </message>
    <message>
        <source>Half the cone&apos;s opening, about the bone&apos;s +X. 0 means no limit.</source>
        <translation>锥体绕骨骼 +X 的半张角。0 表示不限制。</translation>
    </message>
    <message>
        <source>Widens or narrows the cone toward Y.</source>
        <translation>沿 Y 方向加宽或收窄锥体。</translation>
    </message>
    <message>
        <source>Widens or narrows the cone toward Z.</source>
        <translation>沿 Z 方向加宽或收窄锥体。</translation>
    </message>
    <message>
        <source>Friction in the joint. It calms the swing.</source>
        <translation>关节中的摩擦。使摆动平缓。</translation>
    </message>
    <message>
        <source>How much this bone&apos;s wind differs from its neighbours&apos;.</source>
        <translation>此骨骼所受的风与相邻骨骼的差异程度。</translation>
    </message>
    <message>
        <source>Global pulls in the world&apos;s frame and Local in the bone&apos;s. Local own is uncertain: the recovered code ignores OwnGravity there.</source>
        <translation>Global 在世界坐标系中施力，Local 在骨骼坐标系中施力。Local own 不确定：还原的代码在此模式下忽略 OwnGravity。</translation>
    </message>
    <message>
        <source>Turns the cone about Y; positive leans it toward -Z.</source>
        <translation>绕 Y 旋转锥体；正值使其倾向 -Z。</translation>
    </message>
    <message>
        <source>Turns the cone about Z; positive leans it toward +Y.</source>
        <translation>绕 Z 旋转锥体；正值使其倾向 +Y。</translation>
    </message>
    <message>
        <source>Turns the cone about the bone&apos;s length.</source>
        <translation>绕骨骼的长度方向旋转锥体。</translation>
    </message>
    <message>
        <source>The ID of the file with the chain&apos;s gravity and capsules. With 0 nothing collides.</source>
        <translation>含有此链重力和胶囊体的文件 ID。为 0 时没有碰撞。</translation>
    </message>
    <message>
        <source>The ID of a capsule file. Collision is only known to work through CommonData.</source>
        <translation>胶囊体文件的 ID。目前只知道碰撞可通过 CommonData 生效。</translation>
    </message>
    <message>
        <source>Swings the bone about one axis, like a sword on a belt.</source>
        <translation>使骨骼绕单轴摆动，如腰带上的剑。</translation>
    </message>
    <message>
        <source>How far the bone trails a moving pivot. The effect grows with the frame rate.</source>
        <translation>骨骼滞后于移动轴心的程度。帧率越高效果越强。</translation>
    </message>
    <message>
        <source>The share of speed lost in each frame while swinging uphill.</source>
        <translation>向上摆动时每帧损失的速度比例。</translation>
    </message>
    <message>
        <source>The pull. Stronger gives a quicker swing, whatever the bone&apos;s length.</source>
        <translation>拉力。越强摆动越快，与骨骼长度无关。</translation>
    </message>
    <message>
        <source>Gravity is in this bone&apos;s frame; with none, in the world&apos;s.</source>
        <translation>重力位于此骨骼的坐标系中；未设置时位于世界坐标系中。</translation>
    </message>
    <message>
        <source>The bone&apos;s axis that it turns about.</source>
        <translation>骨骼旋转所绕的轴。</translation>
    </message>
    <message>
        <source>The bone&apos;s axis that swings, and that gravity pulls on.</source>
        <translation>骨骼上摆动并受重力牵引的轴。</translation>
    </message>
    <message>
        <source>The hinge axis as a vector. It follows the axis chosen above.</source>
        <translation>以矢量表示的铰链轴。随上方所选的轴变化。</translation>
    </message>
    <message>
        <source>One angle limit of a hinge.</source>
        <translation>铰链的一个角度限制。</translation>
    </message>
    <message>
        <source>The limits move with this bone, as a thigh pushes a flap.</source>
        <translation>限制随此骨骼移动，如大腿推动衣摆。</translation>
    </message>
    <message>
        <source>The lower stop.</source>
        <translation>下限。</translation>
    </message>
    <message>
        <source>The upper stop.</source>
        <translation>上限。</translation>
    </message>
    <message>
        <source>The width of the zone that slows the bone before the lower stop.</source>
        <translation>到达下限前使骨骼减速的区域宽度。</translation>
    </message>
    <message>
        <source>The width of the zone that slows the bone before the upper stop.</source>
        <translation>到达上限前使骨骼减速的区域宽度。</translation>
    </message>
    <message>
        <source>The game rebuilds this from the rest pose.</source>
        <translation>游戏会根据静置姿态重建此值。</translation>
    </message>
    <message>
        <source>A flap that spheres on other bones push open. It does not swing.</source>
        <translation>被其他骨骼上的球体推开的摆片。它不会自行摆动。</translation>
    </message>
    <message>
        <source>The pivot, in the bone&apos;s frame.</source>
        <translation>骨骼坐标系中的轴心。</translation>
    </message>
    <message>
        <source>Turns the two axes below.</source>
        <translation>旋转下方的两个轴。</translation>
    </message>
    <message>
        <source>The direction of the closed flap.</source>
        <translation>摆片闭合时的方向。</translation>
    </message>
    <message>
        <source>The flap opens counter-clockwise about this.</source>
        <translation>摆片绕此轴逆时针打开。</translation>
    </message>
    <message>
        <source>A sphere further to the side than this starts to count less.</source>
        <translation>球体侧向距离超过此值后，影响开始减弱。</translation>
    </message>
    <message>
        <source>A sphere this far to the side no longer counts.</source>
        <translation>球体侧向距离达到此值后不再有影响。</translation>
    </message>
    <message>
        <source>A sphere further away than this starts to count less.</source>
        <translation>球体距离超过此值后，影响开始减弱。</translation>
    </message>
    <message>
        <source>A sphere this far away no longer counts. With both distances 0, all count.</source>
        <translation>球体距离达到此值后不再有影响。两个距离均为 0 时全部有效。</translation>
    </message>
    <message>
        <source>The spheres that push the flap.</source>
        <translation>推动摆片的球体。</translation>
    </message>
    <message>
        <source>Hangs the bone like a weight on a string, with no limit.</source>
        <translation>使骨骼像绳上的重物一样悬挂，没有限制。</translation>
    </message>
    <message>
        <source>Whether gravity pulls along the world&apos;s -Z or the bone&apos;s.</source>
        <translation>重力沿世界的 -Z 还是骨骼的 -Z。</translation>
    </message>
    <message>
        <source>Multiplies gravity.</source>
        <translation>重力的倍数。</translation>
    </message>
    <message>
        <source>Divides the drag.</source>
        <translation>阻力会除以此值。</translation>
    </message>
    <message>
        <source>From the joint to the weight. Longer swings slower.</source>
        <translation>关节到重物的距离。越长摆动越慢。</translation>
    </message>
    <message>
        <source>Extra outward push while the parent turns.</source>
        <translation>父级旋转时额外的向外推力。</translation>
    </message>
    <message>
        <source>Lets the bone&apos;s position bounce on a spring inside a box.</source>
        <translation>使骨骼的位置在方盒内随弹簧弹动。</translation>
    </message>
    <message>
        <source>The spring&apos;s pull for each metre from rest.</source>
        <translation>每偏离静置位置一米的弹簧拉力。</translation>
    </message>
    <message>
        <source>How quickly the bounce dies down.</source>
        <translation>弹动衰减的快慢。</translation>
    </message>
    <message>
        <source>A steady pull in the world&apos;s frame. The bone sags by this over the stiffness.</source>
        <translation>世界坐标系中的恒定拉力。骨骼的下垂量为此值除以刚度。</translation>
    </message>
    <message>
        <source>The lowest local position allowed. It is not an offset from rest.</source>
        <translation>允许的最小局部位置。不是相对静置位置的偏移。</translation>
    </message>
    <message>
        <source>The highest local position allowed. It is not an offset from rest.</source>
        <translation>允许的最大局部位置。不是相对静置位置的偏移。</translation>
    </message>
    <message>
        <source>Swings the bone about its Y and Z, with inertia.</source>
        <translation>使骨骼带惯性地绕其 Y 和 Z 摆动。</translation>
    </message>
    <message>
        <source>How far the bone trails a moving pivot.</source>
        <translation>骨骼滞后于移动轴心的程度。</translation>
    </message>
    <message>
        <source>The pull, in the world&apos;s frame.</source>
        <translation>世界坐标系中的拉力。</translation>
    </message>
    <message>
        <source>The limits move with this bone.</source>
        <translation>限制随此骨骼移动。</translation>
    </message>
    <message>
        <source>The first limit is about Y and the second about Z. A single one serves both.</source>
        <translation>第一个限制绕 Y，第二个绕 Z。只有一个时两者共用。</translation>
    </message>
    <message>
        <source>A sphere that pushes a flap.</source>
        <translation>推动摆片的球体。</translation>
    </message>
    <message>
        <source>The bone at the sphere&apos;s centre.</source>
        <translation>位于球心的骨骼。</translation>
    </message>
    <message>
        <source>The sphere&apos;s radius.</source>
        <translation>球体的半径。</translation>
    </message>
    <message>
        <source>The limits about one axis.</source>
        <translation>绕某一轴的限制。</translation>
    </message>
    <message>
        <source>Settings that several ball joints share.</source>
        <translation>多个球关节共用的设置。</translation>
    </message>
    <message>
        <source>The ID of the file with the capsules; 0 for none.</source>
        <translation>含有胶囊体的文件 ID；0 表示无。</translation>
    </message>
    <message>
        <source>Gravity for every joint that uses this file.</source>
        <translation>使用此文件的所有关节的重力。</translation>
    </message>
    <message>
        <source>The length of a simulated bone that has no child.</source>
        <translation>没有子级的模拟骨骼的长度。</translation>
    </message>
    <message>
        <source>Capsules on the body that ball joints collide with.</source>
        <translation>身体上与球关节碰撞的胶囊体。</translation>
    </message>
    <message>
        <source>The capsules.</source>
        <translation>胶囊体。</translation>
    </message>
    <message>
        <source>More capsules. The preview treats them like the others.</source>
        <translation>更多胶囊体。预览对它们一视同仁。</translation>
    </message>
    <message>
        <source>A capsule along a bone&apos;s X.</source>
        <translation>沿骨骼 X 的胶囊体。</translation>
    </message>
    <message>
        <source>The preview knows only capsules.</source>
        <translation>预览只支持胶囊体。</translation>
    </message>
    <message>
        <source>The bone that carries the capsule, by hash.</source>
        <translation>承载胶囊体的骨骼，以哈希指定。</translation>
    </message>
    <message>
        <source>Not used by capsules.</source>
        <translation>胶囊体不使用此值。</translation>
    </message>
    <message>
        <source>The capsule&apos;s radius.</source>
        <translation>胶囊体的半径。</translation>
    </message>
    <message>
        <source>Places the capsule on its bone. The last row is the position.</source>
        <translation>确定胶囊体在骨骼上的摆放。最后一行是位置。</translation>
    </message>
    <message>
        <source>The bone, by name or hash. Setting it fills in the parent and the matrix.</source>
        <translation>骨骼，以名称或哈希指定。设置后会自动填入父级和矩阵。</translation>
    </message>
    <message>
        <source>That bone&apos;s parent. Bone operations keep it right.</source>
        <translation>该骨骼的父级。骨骼操作会自动更新它。</translation>
    </message>
    <message>
        <source>That bone&apos;s local rest transform. Bone operations keep it right.</source>
        <translation>该骨骼的局部静置变换。骨骼操作会自动更新它。</translation>
    </message>
    <message>
        <source>The constraint&apos;s type.</source>
        <translation>约束的类型。</translation>
    </message>
    <message>
        <source>The version of its data.</source>
        <translation>其数据的版本。</translation>
    </message>
    <message>
        <source>Lower numbers run first.</source>
        <translation>数值小的先运行。</translation>
    </message>
    <message>
        <source>The level of detail up to which it runs. The preview always runs it.</source>
        <translation>运行到哪一细节级别为止。预览始终运行它。</translation>
    </message>
    <message>
        <source>The bone that is moved.</source>
        <translation>被移动的骨骼。</translation>
    </message>
    <message>
        <source>The bones that drive it.</source>
        <translation>驱动它的骨骼。</translation>
    </message>
    <message>
        <source>Whether the offset is applied.</source>
        <translation>是否应用偏移。</translation>
    </message>
    <message>
        <source>One end of the swing. About Z, positive takes the tip toward +Y; the sign about Y is untested.</source>
        <translation>摆动的一端。绕 Z 时正值使末端朝向 +Y；绕 Y 的正负未经验证。</translation>
    </message>
    <message>
        <source>One end of the slide, from the rest position.</source>
        <translation>滑动的一端，从静置位置算起。</translation>
    </message>
    <message>
        <source>Whether the bone slides along this axis of its own.</source>
        <translation>骨骼是否沿自身的此轴滑动。</translation>
    </message>
    <message>
        <source>The strength of gravity.</source>
        <translation>重力的强度。</translation>
    </message>
    <message>
        <source>How hard the wind pushes. In the older blobs this meaning is uncertain.</source>
        <translation>风的推力。在较旧的数据块中此含义不确定。</translation>
    </message>
    <message>
        <source>Uncertain: one source reads it as the distance to the centre of mass, as the preview does, and one as the mass.</source>
        <translation>不确定：一个来源视其为到质心的距离（预览也如此），另一个视其为质量。</translation>
    </message>
    <message>
        <source>Uncertain: read as the damping of the slide.</source>
        <translation>不确定：视为滑动的阻尼。</translation>
    </message>
    <message>
        <source>Uncertain: read as friction in the joint; it may be the centre of mass.</source>
        <translation>不确定：视为关节摩擦；也可能是质心。</translation>
    </message>
    <message>
        <source>Whether the bone swings about this axis of its own. Off locks it.</source>
        <translation>骨骼是否绕自身的此轴摆动。关闭则锁定。</translation>
    </message>
    <message>
        <source>Uncertain: one source reads it as a factor on gravity, as the preview does, and one as damping.</source>
        <translation>不确定：一个来源视其为重力系数（预览也如此），另一个视其为阻尼。</translation>
    </message>
    <message>
        <source>Uncertain: read as a factor on gravity.</source>
        <translation>不确定：视为重力系数。</translation>
    </message>
    <message>
        <source>Whether the bone slides at all.</source>
        <translation>骨骼是否滑动。</translation>
    </message>
    <message>
        <source>The far end of the slide, from the rest position.</source>
        <translation>滑动的远端，从静置位置算起。</translation>
    </message>
    <message>
        <source>The near end of the slide, from the rest position.</source>
        <translation>滑动的近端，从静置位置算起。</translation>
    </message>
    <message>
        <source>Whether the bone swings.</source>
        <translation>骨骼是否摆动。</translation>
    </message>
    <message>
        <source>Whether gravity is the -Z of the bone below.</source>
        <translation>重力是否为下方所选骨骼的 -Z。</translation>
    </message>
    <message>
        <source>The bone that says where down is.</source>
        <translation>决定向下方向的骨骼。</translation>
    </message>
    <message>
        <source>Whether gravity is the -Z of the bone&apos;s own rest frame.</source>
        <translation>重力是否为骨骼自身静置坐标系的 -Z。</translation>
    </message>
    <message>
        <source>The slide&apos;s spring.</source>
        <translation>滑动的弹簧。</translation>
    </message>
    <message>
        <source>The swing&apos;s mass and limits.</source>
        <translation>摆动的质量和限制。</translation>
    </message>
    <message>
        <source>The shape. The numbering is our guess.</source>
        <translation>形状。编号是我们的猜测。</translation>
    </message>
    <message>
        <source>Of a sphere or capsule. A limit of radius 0 pins its particle.</source>
        <translation>用于球体或胶囊体。半径为 0 的限制会钉固其粒子。</translation>
    </message>
    <message>
        <source>Of a box.</source>
        <translation>用于方盒。</translation>
    </message>
    <message>
        <source>Of a capsule, along X.</source>
        <translation>用于胶囊体，沿 X。</translation>
    </message>
    <message>
        <source>Places the shape.</source>
        <translation>确定形状的摆放。</translation>
    </message>
    <message>
        <source>Moves bones as the particles of a piece of cloth.</source>
        <translation>将骨骼作为布料的粒子来移动。</translation>
    </message>
    <message>
        <source>The pull.</source>
        <translation>拉力。</translation>
    </message>
    <message>
        <source>A bone for each particle.</source>
        <translation>每个粒子一根骨骼。</translation>
    </message>
    <message>
        <source>Three outputs for each, counted from 0.</source>
        <translation>每个对应三个输出，从 0 计数。</translation>
    </message>
    <message>
        <source>Four outputs for each, counted from 0.</source>
        <translation>每个对应四个输出，从 0 计数。</translation>
    </message>
    <message>
        <source>Solids that the particles stay out of.</source>
        <translation>粒子不能进入的实体。</translation>
    </message>
    <message>
        <source>For each output, the volume around its skinned place that it stays in.</source>
        <translation>每个输出在其蒙皮位置周围的活动范围。</translation>
    </message>
    <message>
        <source>The bones that the skins refer to.</source>
        <translation>蒙皮所引用的骨骼。</translation>
    </message>
    <message>
        <source>For each output, what carries its skinned place. With none, its parent does.</source>
        <translation>每个输出的蒙皮位置由什么带动。未设置时由其父级带动。</translation>
    </message>
    <message>
        <source>One particle.</source>
        <translation>一个粒子。</translation>
    </message>
    <message>
        <source>The output that it hangs from. With -1 and no limit, it is pinned.</source>
        <translation>它所悬挂的输出。为 -1 且无限制时被钉固。</translation>
    </message>
    <message>
        <source>A solid on a bone.</source>
        <translation>骨骼上的实体。</translation>
    </message>
    <message>
        <source>Where one particle may go.</source>
        <translation>一个粒子的活动范围。</translation>
    </message>
    <message>
        <source>What carries one particle.</source>
        <translation>带动一个粒子的对象。</translation>
    </message>
    <message>
        <source>Positions in SkinBones.</source>
        <translation>在 SkinBones 中的位置。</translation>
    </message>
    <message>
        <source>One for each of those.</source>
        <translation>与上述各项一一对应。</translation>
    </message>
    <message>
        <source>Keeps a bone outside or inside volumes on other bones.</source>
        <translation>使骨骼保持在其他骨骼上的体积之外或之内。</translation>
    </message>
    <message>
        <source>The preview ignores it.</source>
        <translation>预览会忽略它。</translation>
    </message>
    <message>
        <source>Taken as: 0 moves the bone, and 1 turns it so that its tip stays clear.</source>
        <translation>视为：0 移动骨骼，1 旋转骨骼使末端避开。</translation>
    </message>
    <message>
        <source>A volume on a bone.</source>
        <translation>骨骼上的体积。</translation>
    </message>
    <message>
        <source>Taken as the radius and half length, or a box&apos;s half extents.</source>
        <translation>视为半径和半长，或方盒的半尺寸。</translation>
    </message>
    <message>
        <source>Taken as: 0 keeps out, and 1 keeps in.</source>
        <translation>视为：0 保持在外，1 保持在内。</translation>
    </message>
    <message>
        <source>Its share, against the other targets&apos; weights. For a HingeVector, taken as its sphere&apos;s radius.</source>
        <translation>相对于其他目标权重的占比。对于 HingeVector，视为其球体半径。</translation>
    </message>
    <message>
        <source>A turn in the bone&apos;s own frame, afterwards.</source>
        <translation>之后在骨骼自身坐标系中的旋转。</translation>
    </message>
    <message>
        <source>0 to 5 are X, Y, Z, -X, -Y and -Z.</source>
        <translation>0 到 5 依次为 X、Y、Z、-X、-Y 和 -Z。</translation>
    </message>
    <message>
        <source>Names a bone, and repeats its parent and rest transform.</source>
        <translation>指定一根骨骼，并重复记录其父级和静置变换。</translation>
    </message>
    <message>
        <source>A bone that drives the constraint.</source>
        <translation>驱动约束的骨骼。</translation>
    </message>
    <message>
        <source>Fixes a bone to one or more others.</source>
        <translation>将骨骼固定到一根或多根其他骨骼上。</translation>
    </message>
    <message>
        <source>A bone to be fixed to.</source>
        <translation>要固定到的骨骼。</translation>
    </message>
    <message>
        <source>Taken as: 1 for position, 2 for rotation, 3 for both.</source>
        <translation>视为：1 为位置，2 为旋转，3 为两者。</translation>
    </message>
    <message>
        <source>The place on that bone.</source>
        <translation>在该骨骼上的位置。</translation>
    </message>
    <message>
        <source>Puts a bone at the weighted mean of others.</source>
        <translation>将骨骼置于其他骨骼的加权平均处。</translation>
    </message>
    <message>
        <source>Turns a bone to a weighted blend of others.</source>
        <translation>将骨骼转到其他骨骼的加权混合。</translation>
    </message>
    <message>
        <source>Whether local rotations are blended, and not those in the world.</source>
        <translation>是否混合局部旋转而非世界旋转。</translation>
    </message>
    <message>
        <source>Aims a bone at the weighted mean of others.</source>
        <translation>使骨骼指向其他骨骼的加权平均处。</translation>
    </message>
    <message>
        <source>Whether the world decides the roll instead.</source>
        <translation>是否改由世界决定扭转。</translation>
    </message>
    <message>
        <source>1 follows an axis of the up node. 0 and 2 roll toward its position.</source>
        <translation>1 跟随向上节点的某个轴。0 和 2 朝其位置扭转。</translation>
    </message>
    <message>
        <source>The bone&apos;s axis that aims.</source>
        <translation>骨骼的指向轴。</translation>
    </message>
    <message>
        <source>The up node&apos;s axis.</source>
        <translation>向上节点的轴。</translation>
    </message>
    <message>
        <source>The bone&apos;s axis that is rolled toward up.</source>
        <translation>骨骼转向上方的轴。</translation>
    </message>
    <message>
        <source>A flap that spheres on other bones push open.</source>
        <translation>被其他骨骼上的球体推开的摆片。</translation>
    </message>
    <message>
        <source>The hinge.</source>
        <translation>铰链。</translation>
    </message>
    <message>
        <source>Whether the opening is kept between the least and greatest angle.</source>
        <translation>张角是否保持在最小和最大角度之间。</translation>
    </message>
    <message>
        <source>Whether spheres to the side count less.</source>
        <translation>侧面的球体影响是否减弱。</translation>
    </message>
    <message>
        <source>Whether far spheres count less.</source>
        <translation>远处的球体影响是否减弱。</translation>
    </message>
    <message>
        <source>Taken as the pivot, in the bone&apos;s frame.</source>
        <translation>视为骨骼坐标系中的轴心。</translation>
    </message>
    <message>
        <source>The least opening.</source>
        <translation>最小张角。</translation>
    </message>
    <message>
        <source>The greatest opening.</source>
        <translation>最大张角。</translation>
    </message>
    <message>
        <source>A sphere further than this starts to count less.</source>
        <translation>球体距离超过此值后，影响开始减弱。</translation>
    </message>
    <message>
        <source>A sphere this far no longer counts.</source>
        <translation>球体距离达到此值后不再有影响。</translation>
    </message>
    <message>
        <source>A sphere further aside than this starts to count less.</source>
        <translation>球体侧向距离超过此值后，影响开始减弱。</translation>
    </message>
    <message>
        <source>A sphere this far aside no longer counts.</source>
        <translation>球体侧向距离达到此值后不再有影响。</translation>
    </message>
    <message>
        <source>Shifts bones by a fixed amount.</source>
        <translation>将骨骼平移固定的量。</translation>
    </message>
    <message>
        <source>The bones that are shifted.</source>
        <translation>被平移的骨骼。</translation>
    </message>
    <message>
        <source>A bone that is shifted.</source>
        <translation>被平移的一根骨骼。</translation>
    </message>
    <message>
        <source>Added to its local position.</source>
        <translation>加到其局部位置上。</translation>
    </message>
    <message>
        <source>Unexplained, and kept as it is.</source>
        <translation>含义不明，原样保留。</translation>
    </message>
    <message>
        <source>Runs its members together, at its own SortDepth.</source>
        <translation>按自身的 SortDepth 一并运行其成员。</translation>
    </message>
    <message>
        <source>Its members.</source>
        <translation>其成员。</translation>
    </message>
    <message>
        <source>A set of constraints.</source>
        <translation>一组约束。</translation>
    </message>
    <message>
        <source>The constraints.</source>
        <translation>约束。</translation>
    </message>
    <message>
        <source>The bones that are moved, each with its poses.</source>
        <translation>被移动的骨骼及各自的姿态。</translation>
    </message>
    <message>
        <source>Triangles of directions, in the socket&apos;s frame.</source>
        <translation>插槽坐标系中由方向构成的三角形。</translation>
    </message>
    <message>
        <source>For each corner of each facet, the pose that it stands for.</source>
        <translation>每个面的每个角所代表的姿态。</translation>
    </message>
    <message>
        <source>Added to the bone&apos;s local position.</source>
        <translation>加到骨骼的局部位置上。</translation>
    </message>
    <message>
        <source>A turn in the bone&apos;s own frame.</source>
        <translation>骨骼自身坐标系中的旋转。</translation>
    </message>
    <message>
        <source>The bone that is read.</source>
        <translation>被读取的骨骼。</translation>
    </message>
    <message>
        <source>The factor for each axis.</source>
        <translation>各轴的系数。</translation>
    </message>
    <message>
        <source>The joint that the direction is taken from, and in the frame of.</source>
        <translation>作为方向起点和坐标系的关节。</translation>
    </message>
    <message>
        <source>The joint that the direction points at.</source>
        <translation>方向所指的关节。</translation>
    </message>
    <message>
        <source>For X, Y and Z, the target&apos;s axis that is read: 0, 1 or 2.</source>
        <translation>X、Y、Z 各自读取目标的哪个轴：0、1 或 2。</translation>
    </message>
    <message>
        <source>For X, Y and Z, whether the limits apply.</source>
        <translation>X、Y、Z 各自是否应用限制。</translation>
    </message>
    <message>
        <source>Blends stored poses by the direction of a limb. Despite its name it is not taken as a limit.</source>
        <translation>按肢体的方向混合已存姿态。虽名为限制，但不作限制处理。</translation>
    </message>
    <message>
        <source>Blends stored poses by the directions of two limbs. The second hull&apos;s index counts fastest.</source>
        <translation>按两个肢体的方向混合已存姿态。第二个包壳的索引变化最快。</translation>
    </message>
    <message>
        <source>The first limb&apos;s directions.</source>
        <translation>第一个肢体的方向。</translation>
    </message>
    <message>
        <source>The second limb&apos;s directions.</source>
        <translation>第二个肢体的方向。</translation>
    </message>
    <message>
        <source>The directions of one limb.</source>
        <translation>一个肢体的方向。</translation>
    </message>
    <message>
        <source>A triangle of directions.</source>
        <translation>由方向构成的三角形。</translation>
    </message>
    <message>
        <source>A corner.</source>
        <translation>一个角。</translation>
    </message>
    <message>
        <source>A bone and its poses.</source>
        <translation>一根骨骼及其姿态。</translation>
    </message>
    <message>
        <source>By pose index. A missing one changes nothing.</source>
        <translation>按姿态索引排列。缺失的姿态不产生变化。</translation>
    </message>
    <message>
        <source>A change from the rest pose.</source>
        <translation>相对静置姿态的变化。</translation>
    </message>
    <message>
        <source>Blends bones toward a pose by a distance or an angle between two others.</source>
        <translation>按另外两根骨骼间的距离或角度，将骨骼向某个姿态混合。</translation>
    </message>
    <message>
        <source>Taken as: 0 multiplies the measurements, 1 takes their mean, 2 the largest and 3 the smallest.</source>
        <translation>视为：0 将测量值相乘，1 取平均值，2 取最大值，3 取最小值。</translation>
    </message>
    <message>
        <source>The bones that are moved.</source>
        <translation>被移动的骨骼。</translation>
    </message>
    <message>
        <source>What is measured.</source>
        <translation>测量的内容。</translation>
    </message>
    <message>
        <source>A bone, and its pose at full strength.</source>
        <translation>一根骨骼及其完全生效时的姿态。</translation>
    </message>
    <message>
        <source>One measurement, mapped to 0 to 1.</source>
        <translation>一项测量，映射到 0 至 1。</translation>
    </message>
    <message>
        <source>Taken as: 0 is the distance in metres, and 1 to 3 the radians between the bones&apos; X, Y or Z.</source>
        <translation>视为：0 是以米计的距离，1 到 3 是两骨骼 X、Y 或 Z 之间的弧度。</translation>
    </message>
    <message>
        <source>One of the two bones.</source>
        <translation>两根骨骼之一。</translation>
    </message>
    <message>
        <source>The value that gives 0.</source>
        <translation>对应 0 的值。</translation>
    </message>
    <message>
        <source>The value that gives 1.</source>
        <translation>对应 1 的值。</translation>
    </message>
    <message>
        <source>Swaps 0 and 1.</source>
        <translation>交换 0 和 1。</translation>
    </message>
    <message>
        <source>Turns a bone by factors on another&apos;s Euler angles.</source>
        <translation>按另一根骨骼的欧拉角乘以系数来旋转骨骼。</translation>
    </message>
    <message>
        <source>The expression.</source>
        <translation>表达式。</translation>
    </message>
    <message>
        <source>Its limits.</source>
        <translation>其限制。</translation>
    </message>
    <message>
        <source>For X, Y and Z, whether it is driven.</source>
        <translation>X、Y、Z 各自是否被驱动。</translation>
    </message>
    <message>
        <source>Whether the target&apos;s angles count from its rest pose.</source>
        <translation>目标的角度是否从其静置姿态算起。</translation>
    </message>
    <message>
        <source>The bone&apos;s angles at rest.</source>
        <translation>骨骼静置时的角度。</translation>
    </message>
    <message>
        <source>Added to them.</source>
        <translation>加到这些角度上。</translation>
    </message>
    <message>
        <source>The least angles.</source>
        <translation>最小角度。</translation>
    </message>
    <message>
        <source>The greatest angles.</source>
        <translation>最大角度。</translation>
    </message>
    <message>
        <source>Moves a bone by factors on another&apos;s local position.</source>
        <translation>按另一根骨骼的局部位置乘以系数来移动骨骼。</translation>
    </message>
    <message>
        <source>The target&apos;s local position that counts as no movement.</source>
        <translation>视为没有移动的目标局部位置。</translation>
    </message>
    <message>
        <source>The least local position.</source>
        <translation>最小局部位置。</translation>
    </message>
    <message>
        <source>The greatest local position.</source>
        <translation>最大局部位置。</translation>
    </message>
    <message>
        <source>A constraint in Mirage&apos;s container. The layout of its body is unknown, so only its header can be edited.</source>
        <translation>Mirage 容器中的约束。其主体布局未知，只能编辑头部。</translation>
    </message>
    <message>
        <source>A record of a type whose meaning is unknown. What is not shown is kept byte for byte.</source>
        <translation>类型含义未知的记录。未显示的内容逐字节保留。</translation>
    </message>
    <message>
        <source>Bytes that could not be read for certain. They are kept as they are.</source>
        <translation>无法确切读取的字节。原样保留。</translation>
    </message>
    <message>
        <source>The bone that holds this modifier.</source>
        <translation>带有此修改器的骨骼。</translation>
    </message>
    <message>
        <source>How much of the result is used: 0 is none and 1 is all.</source>
        <translation>结果的使用比例：0 为不用，1 为全部。</translation>
    </message>
    <message>
        <source>Start from what earlier modifiers made of the bone. Of the previews, only the older look-ats heed it.</source>
        <translation>从先前修改器的结果开始。预览中只有较旧的注视修改器遵循此项。</translation>
    </message>
    <message>
        <source>A rig: a character, an object, or an add-on to one.</source>
        <translation>一套绑定：角色、物体或其附加件。</translation>
    </message>
    <message>
        <source>The kind of rig. Add-ons are Custom.</source>
        <translation>绑定的种类。附加件为 Custom。</translation>
    </message>
    <message>
        <source>Every bone, each followed by its descendants.</source>
        <translation>所有骨骼，每根之后紧跟其后代。</translation>
    </message>
    <message>
        <source>The bone at the top. An add-on hangs from the base&apos;s bone of this name.</source>
        <translation>最顶层的骨骼。附加件挂在基础骨架的同名骨骼上。</translation>
    </message>
    <message>
        <source>Where the game puts the root: for a character, the height of the hips.</source>
        <translation>游戏放置根骨骼的位置：对角色而言是髋部高度。</translation>
    </message>
    <message>
        <source>How the game turns the root.</source>
        <translation>游戏如何旋转根骨骼。</translation>
    </message>
    <message>
        <source>The ID of the file that sorts bones into body parts; 0 for none.</source>
        <translation>将骨骼划分为身体部位的文件 ID；0 表示无。</translation>
    </message>
    <message>
        <source>Stored poses. They name bones by hash.</source>
        <translation>已存姿态。以哈希指定骨骼。</translation>
    </message>
    <message>
        <source>Inverse kinematics settings; 0 for none.</source>
        <translation>反向运动学设置；0 表示无。</translation>
    </message>
    <message>
        <source>Centre of mass settings; 0 for none.</source>
        <translation>质心设置；0 表示无。</translation>
    </message>
    <message>
        <source>The ID of the file with the default look-at settings; 0 for none.</source>
        <translation>含有默认注视设置的文件 ID；0 表示无。</translation>
    </message>
    <message>
        <source>Tells rigs apart. The game&apos;s own share a key only if their bones and parents match.</source>
        <translation>用于区分绑定。游戏自带的绑定只有骨骼和父级都一致时才共用键值。</translation>
    </message>
    <message>
        <source>A second key, often equal to the first.</source>
        <translation>第二个键值，通常与第一个相同。</translation>
    </message>
    <message>
        <source>Physics and constraints, from Origins on.</source>
        <translation>物理和约束，自 Origins 起使用。</translation>
    </message>
    <message>
        <source>One joint of the rig.</source>
        <translation>绑定中的一个关节。</translation>
    </message>
    <message>
        <source>The name. The game stores only its CRC-32, so letter case matters.</source>
        <translation>名称。游戏只存储其 CRC-32，因此区分大小写。</translation>
    </message>
    <message>
        <source>The bone that this one moves with.</source>
        <translation>此骨骼随之移动的骨骼。</translation>
    </message>
    <message>
        <source>Its twin on the other side of the body, or the bone itself.</source>
        <translation>身体另一侧的对应骨骼，或其自身。</translation>
    </message>
    <message>
        <source>Rest position in the skeleton&apos;s space.</source>
        <translation>骨架空间中的静置位置。</translation>
    </message>
    <message>
        <source>Rest rotation in the skeleton&apos;s space.</source>
        <translation>骨架空间中的静置旋转。</translation>
    </message>
    <message>
        <source>Rest position, seen from the parent.</source>
        <translation>相对父级的静置位置。</translation>
    </message>
    <message>
        <source>Rest rotation, seen from the parent. A bone runs along its +X.</source>
        <translation>相对父级的静置旋转。骨骼沿其 +X 延伸。</translation>
    </message>
    <message>
        <source>Modifiers on bones with a higher number run later. Chains count 1, 2, 3 toward the tip.</source>
        <translation>数值越大，骨骼上的修改器越晚运行。链朝末端依次为 1、2、3。</translation>
    </message>
    <message>
        <source>The spaces between which a mirrored animation is carried over.</source>
        <translation>镜像动画在哪些空间之间转换。</translation>
    </message>
    <message>
        <source>A label for mirroring; its use is unknown.</source>
        <translation>镜像用的标签；用途未知。</translation>
    </message>
    <message>
        <source>Physics and constraints that move this bone after animation.</source>
        <translation>在动画之后移动此骨骼的物理和约束。</translation>
    </message>
    <message>
        <source>Whether the pose drives wrinkle maps here.</source>
        <translation>姿态是否在此驱动皱纹贴图。</translation>
    </message>
    <message>
        <source>Bones that this one depends on, by hash.</source>
        <translation>此骨骼依赖的骨骼，以哈希指定。</translation>
    </message>
    <message>
        <source>Which of the bone&apos;s movements drives a wrinkle map.</source>
        <translation>骨骼的哪种运动驱动皱纹贴图。</translation>
    </message>
    <message>
        <source>How strongly it drives that map.</source>
        <translation>驱动该贴图的强度。</translation>
    </message>
    <message>
        <source>The bone&apos;s place in the list. Bone operations keep it right.</source>
        <translation>骨骼在列表中的位置。骨骼操作会自动更新它。</translation>
    </message>
    <message>
        <source>How many bones lie below this one, at any depth. A wrong count crashes the game.</source>
        <translation>此骨骼之下所有层级的骨骼数。数量错误会使游戏崩溃。</translation>
    </message>
    <message>
        <source>A modifier of a class that Rigsmith does not know.</source>
        <translation>Rigsmith 不认识其类的修改器。</translation>
    </message>
    <message>
        <source>The constraints, in the game&apos;s binary format.</source>
        <translation>以游戏二进制格式存储的约束。</translation>
    </message>
    <message>
        <source>The Owner of a modifier on %1 is not that bone, which the Standard dialect cannot say. Correct it first.</source>
        <translation>%1 上某个修改器的 Owner 不是该骨骼，Standard 方言无法表达这种情况。请先更正。</translation>
    </message>
    <message>
        <source>A comment is in an encoding that cannot be carried over, probably a Windows code page. Save the file as UTF-8 first.</source>
        <translation>某条注释的编码无法转换，可能是 Windows 代码页。请先将文件保存为 UTF-8。</translation>
    </message>
    <message>
        <source>The file holds a class name that the %1 dialect cannot spell.</source>
        <translation>文件含有 %1 方言无法表示的类名。</translation>
    </message>
    <message numerus="yes">
        <source>%n byte(s)</source>
        <translation>
            <numerusform>%n 字节</numerusform>
        </translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>Standard</translation>
    </message>
    <message>
        <source>Schema-Based</source>
        <translation>Schema-Based</translation>
    </message>
    <message numerus="yes">
        <source>%1 has no item %2: it has %n item(s), counted from 0.</source>
        <translation>
            <numerusform>%1 没有第 %2 项：共有 %n 项，从 0 计数。</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is a single value, and has no field %2.</source>
        <translation>%1 是单个值，没有字段 %2。</translation>
    </message>
    <message>
        <source>%1 has no field %2. It has %3.</source>
        <translation>%1 没有字段 %2。它有 %3。</translation>
    </message>
    <message>
        <source>There is no bone %1. Letter case matters: did you mean %2?</source>
        <translation>没有骨骼 %1。名称区分大小写：是否指 %2？</translation>
    </message>
    <message>
        <source>There is no bone %1.</source>
        <translation>没有骨骼 %1。</translation>
    </message>
    <message>
        <source>reflex3 must be followed by a constraint&apos;s position: there are %1, counted from 0.</source>
        <translation>reflex3 后必须跟约束的位置：共有 %1 个，从 0 计数。</translation>
    </message>
    <message>
        <source>%1 holds other fields. Set one of those.</source>
        <translation>%1 包含其他字段。请设置其中之一。</translation>
    </message>
    <message>
        <source>%1 cannot be &quot;%2&quot;. It should be %3.</source>
        <translation>%1 不能为“%2”。应为%3。</translation>
    </message>
    <message>
        <source>%1, guessed</source>
        <translation>%1，推测</translation>
    </message>
    <message>
        <source>%1, assumed</source>
        <translation>%1，假定</translation>
    </message>
    <message>
        <source>%1 of %2 bones (%3)</source>
        <translation>%1 / %2 根骨骼（%3）</translation>
    </message>
    <message>
        <source>This is a binary file, not XML. If it is a .Skeleton, export it with AnvilToolkit first and open the XML.</source>
        <translation>这是二进制文件，不是 XML。如果是 .Skeleton，请先用 AnvilToolkit 导出，再打开 XML。</translation>
    </message>
    <message>
        <source>This is a toolkit export of a %1, not of a Skeleton. Export a .Skeleton file.</source>
        <translation>这是工具包导出的 %1，不是 Skeleton。请导出 .Skeleton 文件。</translation>
    </message>
    <message>
        <source>This is not an AnvilToolkit export: its root element is &lt;%1&gt;.</source>
        <translation>这不是 AnvilToolkit 导出的文件：其根元素是 &lt;%1&gt;。</translation>
    </message>
    <message>
        <source>The skeleton has no list named Bones. Export it again.</source>
        <translation>骨架没有名为 Bones 的列表。请重新导出。</translation>
    </message>
    <message>
        <source>A name cannot be empty.</source>
        <translation>名称不能为空。</translation>
    </message>
    <message>
        <source>A name cannot hold control characters.</source>
        <translation>名称不能包含控制字符。</translation>
    </message>
    <message>
        <source>A name of digits alone is a hash, and %1 is above the largest, 4294967295.</source>
        <translation>纯数字的名称是哈希，而 %1 超过了最大值 4294967295。</translation>
    </message>
    <message>
        <source>This line is binary, or in an encoding other than UTF-8 or UTF-16. Save the list as UTF-8.</source>
        <translation>此行是二进制，或编码不是 UTF-8 或 UTF-16。请将列表保存为 UTF-8。</translation>
    </message>
    <message>
        <source>The attribute %1 of &lt;%2&gt; has no known place in another file.</source>
        <translation>&lt;%2&gt; 的属性 %1 在其他文件中没有已知的对应位置。</translation>
    </message>
    <message>
        <source>The loose text at &lt;%1&gt; has no known place in another file.</source>
        <translation>&lt;%1&gt; 处的零散文本在其他文件中没有已知的对应位置。</translation>
    </message>
    <message>
        <source>%1 holds &quot;%2&quot;, which is not a value of its type. Correct it first.</source>
        <translation>%1 的值“%2”不符合其类型。请先更正。</translation>
    </message>
    <message>
        <source>%1 is of a type that Rigsmith does not know, so it cannot be spelled anew.</source>
        <translation>Rigsmith 不认识 %1 的类型，无法改写。</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true 或 false</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>%1 到 %2 的整数</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>一个数值</translation>
    </message>
    <message>
        <source>three or four numbers with commas between them</source>
        <translation>以逗号分隔的三个或四个数值</translation>
    </message>
    <message>
        <source>%1 numbers with commas between them</source>
        <translation>以逗号分隔的 %1 个数值</translation>
    </message>
    <message>
        <source>Base64, or hex bytes with spaces between them</source>
        <translation>Base64，或以空格分隔的十六进制字节</translation>
    </message>
    <message>
        <source>text without control characters</source>
        <translation>不含控制字符的文本</translation>
    </message>
    <message>
        <source>%1 has the same hash as %2 on line %3, so the game cannot tell them apart.</source>
        <translation>%1 与第 %3 行的 %2 哈希相同，游戏无法区分它们。</translation>
    </message>
    <message>
        <source>Rename it to %1</source>
        <translation>重命名为 %1</translation>
    </message>
    <message>
        <source>%1&apos;s mirror is %2, but %2&apos;s mirror is not %1.</source>
        <translation>%1 的镜像是 %2，但 %2 的镜像不是 %1。</translation>
    </message>
    <message>
        <source>Link %1 back</source>
        <translation>将 %1 反向链接</translation>
    </message>
    <message>
        <source>Make %1 its own mirror</source>
        <translation>将 %1 的镜像设为自身</translation>
    </message>
    <message>
        <source>%1&apos;s global transform is %2 mm and %3° from where its local one puts it.</source>
        <translation>%1 的全局变换与局部变换所得的结果相差 %2 mm 和 %3°。</translation>
    </message>
    <message>
        <source>Work out the global values from the local ones</source>
        <translation>根据局部值计算全局值</translation>
    </message>
    <message>
        <source>Make %1 the root</source>
        <translation>将 %1 设为根骨骼</translation>
    </message>
    <message>
        <source>Move %1 under %2</source>
        <translation>将 %1 移到 %2 之下</translation>
    </message>
    <message>
        <source>%1&apos;s parent is %2, whose parents lead back to %1: a cycle.</source>
        <translation>%1 的父级是 %2，而其父级链又回到 %1：形成循环。</translation>
    </message>
    <message>
        <source>%1&apos;s parent is the ID %2, which no bone has.</source>
        <translation>%1 的父级是 ID %2，但没有骨骼使用该 ID。</translation>
    </message>
    <message>
        <source>%1 has no parent, but the root is %2, and a skeleton has only one.</source>
        <translation>%1 没有父级，但根骨骼是 %2，而骨架只能有一个根。</translation>
    </message>
    <message>
        <source>The skeleton has no RootBone. Export the file again.</source>
        <translation>骨架没有 RootBone。请重新导出文件。</translation>
    </message>
    <message>
        <source>RootBone does not link to %1, the bone at the top.</source>
        <translation>RootBone 未链接到最顶层的骨骼 %1。</translation>
    </message>
    <message>
        <source>Make it %1</source>
        <translation>设为 %1</translation>
    </message>
    <message>
        <source>Sort and recount the bones</source>
        <translation>重新排序并计数骨骼</translation>
    </message>
    <message numerus="yes">
        <source>%n more bone(s) share this fault.</source>
        <translation>
            <numerusform>另有 %n 根骨骼存在同样的问题。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more modifier(s) do not work in this game.</source>
        <translation>
            <numerusform>另有 %n 个修改器在该游戏中无效。</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is out of order. Each bone must be followed by all its descendants, or the game crashes.</source>
        <translation>%1 顺序有误。每根骨骼之后必须紧跟其所有后代，否则游戏会崩溃。</translation>
    </message>
    <message>
        <source>%1&apos;s Index is %2, but its place in the list is %3.</source>
        <translation>%1 的 Index 是 %2，但它在列表中的位置是 %3。</translation>
    </message>
    <message>
        <source>%1&apos;s ChildBoneCount is %2, but must count all descendants, %3, or the game crashes.</source>
        <translation>%1 的 ChildBoneCount 是 %2，但必须是全部后代数 %3，否则游戏会崩溃。</translation>
    </message>
    <message>
        <source>The skeleton has no bones. Add a root.</source>
        <translation>骨架没有骨骼。请添加根骨骼。</translation>
    </message>
    <message>
        <source>Give it an unused ID</source>
        <translation>分配未使用的 ID</translation>
    </message>
    <message>
        <source>%1 has the ID %2, and so has %3.</source>
        <translation>%1 的 ID 是 %2，与 %3 重复。</translation>
    </message>
    <message>
        <source>%1 links to the ID %2, which no bone has.</source>
        <translation>%1 链接到 ID %2，但没有骨骼使用该 ID。</translation>
    </message>
    <message>
        <source>%1 links to the ID %2, which nothing in the file has.</source>
        <translation>%1 链接到 ID %2，但文件中没有对象使用该 ID。</translation>
    </message>
    <message>
        <source>Clear the link</source>
        <translation>清除链接</translation>
    </message>
    <message>
        <source>The hierarchy has changed and the skeleton keys have not. The game&apos;s own skeletons share a key only if their bones match; modders report that both new and old keys work.</source>
        <translation>层级已更改，但骨架键值未变。游戏自带的骨架只有骨骼一致时才共用键值；据模组作者反馈，新旧键值都可用。</translation>
    </message>
    <message>
        <source>Make new keys</source>
        <translation>生成新键值</translation>
    </message>
    <message>
        <source>The path bone %1 was added.</source>
        <translation>已添加路径骨骼 %1。</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>无</translation>
    </message>
    <message>
        <source>%1&apos;s parent is %2 here but %3 in an earlier add-on, so the result depends on which loads first.</source>
        <translation>%1 的父级在此为 %2，在先前的附加件中却为 %3，结果取决于加载顺序。</translation>
    </message>
    <message>
        <source>%1&apos;s parent is %2 here but %3 on the base skeleton, which crashes the game.</source>
        <translation>%1 的父级在此为 %2，在基础骨架中却为 %3，这会使游戏崩溃。</translation>
    </message>
    <message>
        <source>Rename it if it is meant to be a new bone, or start the add-on higher up.</source>
        <translation>如果它是新骨骼，请重命名；否则请让附加件从更高的层级开始。</translation>
    </message>
    <message>
        <source>Move %1 back under %2.</source>
        <translation>请将 %1 移回 %2 之下。</translation>
    </message>
    <message>
        <source>Move %1 back under %2 and keep %3 as an extra child.</source>
        <translation>请将 %1 移回 %2 之下，并将 %3 保留为额外的子级。</translation>
    </message>
    <message>
        <source>The character has %1 bones, and games before Unity crash above %2. The files do not show their game, so choose it.</source>
        <translation>角色有 %1 根骨骼，而 Unity 之前的游戏超过 %2 根就会崩溃。无法从文件判断所属游戏，请手动选择。</translation>
    </message>
    <message>
        <source>The character has %1 bones, and %3 crashes above %2. Remove %4.</source>
        <translation>角色有 %1 根骨骼，而 %3 超过 %2 根就会崩溃。请移除 %4 根。</translation>
    </message>
    <message>
        <source>The add-on&apos;s root, %1, is not on the base skeleton, so the game has nowhere to hang it. Give the root the name of a base bone.</source>
        <translation>附加件的根骨骼 %1 不在基础骨架中，游戏无处挂接。请将其命名为某根基础骨骼的名称。</translation>
    </message>
    <message>
        <source>%1 is a %2, which %3 does not have.</source>
        <translation>%1 是 %2，而 %3 中没有这种类型。</translation>
    </message>
    <message>
        <source>%1 is a %2, which does nothing in %3. Use Reflex3.</source>
        <translation>%1 是 %2，在 %3 中不起作用。请使用 Reflex3。</translation>
    </message>
    <message>
        <source>Remove it</source>
        <translation>移除它</translation>
    </message>
    <message>
        <source>%1 reads %2 before %3 has been solved, so it misses that movement.</source>
        <translation>%1 在 %3 解算之前就读取 %2，因此会漏掉该运动。</translation>
    </message>
    <message>
        <source>Raise its SolvingPriority to %1</source>
        <translation>将其 SolvingPriority 提高到 %1</translation>
    </message>
    <message>
        <source>Aim the bone at its child</source>
        <translation>使骨骼指向其子级</translation>
    </message>
    <message>
        <source>%1 is left out of the preview. %2</source>
        <translation>%1 未参与预览。%2</translation>
    </message>
    <message>
        <source>%1 has an outdated parent or rest transform for %2.</source>
        <translation>%1 中记录的 %2 的父级或静置变换已过时。</translation>
    </message>
    <message>
        <source>Refresh it from the bone</source>
        <translation>根据骨骼刷新</translation>
    </message>
    <message>
        <source>The file has Reflex3 constraints, and %1 has no Reflex3.</source>
        <translation>文件含有 Reflex3 约束，但 %1 没有 Reflex3。</translation>
    </message>
    <message>
        <source>%1 names the bone %2, which no loaded file has. It may be on the base.</source>
        <translation>%1 引用了骨骼 %2，但已加载的文件中都没有它。它可能在基础骨架中。</translation>
    </message>
    <message>
        <source>Remove the constraint</source>
        <translation>移除约束</translation>
    </message>
    <message>
        <source>Fixed: %1</source>
        <translation>已修复：%1</translation>
    </message>
    <message>
        <source>%1 is above %2, so the bone is held at one of them.</source>
        <translation>%1 大于 %2，骨骼会卡在其中一个值上。</translation>
    </message>
    <message>
        <source>Swap them</source>
        <translation>交换两者</translation>
    </message>
    <message>
        <source>%1 is the same line as %2, so the look-at does nothing.</source>
        <translation>%1 与 %2 共线，注视不起作用。</translation>
    </message>
    <message>
        <source>Use another axis</source>
        <translation>使用其他轴</translation>
    </message>
    <message>
        <source>Work it out from the bone&apos;s other values</source>
        <translation>根据骨骼的其他值计算</translation>
    </message>
    <message>
        <source>Set it to %1</source>
        <translation>设为 %1</translation>
    </message>
    <message>
        <source>%1 is &quot;%2&quot;, but should be %3.</source>
        <translation>%1 为“%2”，但应为%3。</translation>
    </message>
    <message>
        <source>%1 is %2, which is not finite. It is saved as it is until you change it.</source>
        <translation>%1 为 %2，不是有限值。在你更改之前会原样保存。</translation>
    </message>
    <message>
        <source>%1 has length %2, but a rotation has length 1.</source>
        <translation>%1 的长度为 %2，但旋转的长度应为 1。</translation>
    </message>
    <message>
        <source>Scale it to length 1</source>
        <translation>归一化为长度 1</translation>
    </message>
    <message>
        <source>%1 has no %2. Export the file again.</source>
        <translation>%1 没有 %2。请重新导出文件。</translation>
    </message>
    <message>
        <source>%1 is not %2, which holds the modifier.</source>
        <translation>%1 不是带有该修改器的 %2。</translation>
    </message>
    <message>
        <source>Make %1 the owner</source>
        <translation>将 %1 设为所有者</translation>
    </message>
    <message>
        <source>The UTF-16 text is damaged or cut short here. Export the file again.</source>
        <translation>UTF-16 文本在此处损坏或被截断。请重新导出文件。</translation>
    </message>
    <message>
        <source>The file&apos;s encoding is UTF-32. Save it as UTF-8 or UTF-16.</source>
        <translation>文件编码为 UTF-32。请保存为 UTF-8 或 UTF-16。</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>文件不存在。</translation>
    </message>
    <message>
        <source>This is a folder, not a file.</source>
        <translation>这是文件夹，不是文件。</translation>
    </message>
    <message>
        <source>This is a device or a pipe, not a file.</source>
        <translation>这是设备或管道，不是文件。</translation>
    </message>
    <message>
        <source>The file is larger than the limit of 1 GB.</source>
        <translation>文件超过 1 GB 的上限。</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>无法读取文件：%1。</translation>
    </message>
    <message>
        <source>The folder %1 does not exist.</source>
        <translation>文件夹 %1 不存在。</translation>
    </message>
    <message>
        <source>This is not a recovery file that this version can read.</source>
        <translation>这不是此版本能读取的恢复文件。</translation>
    </message>
    <message>
        <source>%1 is the root, and a skeleton has only one. Add a child instead.</source>
        <translation>%1 是根骨骼，而骨架只能有一个根。请改为添加子级。</translation>
    </message>
    <message>
        <source>There is already a bone named %1. Choose another name.</source>
        <translation>已有名为 %1 的骨骼。请换一个名称。</translation>
    </message>
    <message>
        <source>%1 has the same hash as the bone %2, so the game could not tell them apart. Choose another name.</source>
        <translation>%1 与骨骼 %2 哈希相同，游戏将无法区分。请换一个名称。</translation>
    </message>
    <message>
        <source>%1 is not a list that can be edited item by item.</source>
        <translation>%1 不是可逐项编辑的列表。</translation>
    </message>
    <message>
        <source>Where %1 ends is not known for certain, so it is kept as it is.</source>
        <translation>无法确定 %1 在何处结束，因此原样保留。</translation>
    </message>
    <message>
        <source>What an item of %1 holds is unknown, and there is none to copy.</source>
        <translation>%1 的项包含什么尚不清楚，也没有可复制的项。</translation>
    </message>
    <message>
        <source>%1 cannot hold more items.</source>
        <translation>%1 无法容纳更多项。</translation>
    </message>
    <message>
        <source>%1 has no list of modifiers to add to.</source>
        <translation>%1 没有可供添加的修改器列表。</translation>
    </message>
    <message>
        <source>This file&apos;s game lacks these fields, so they were left out: %1.</source>
        <translation>此文件所属的游戏没有这些字段，已略去：%1。</translation>
    </message>
    <message>
        <source>This file&apos;s game needs these fields, so they were added: %1.</source>
        <translation>此文件所属的游戏需要这些字段，已添加：%1。</translation>
    </message>
    <message>
        <source>%1 was cleared: this file has no bone %2.</source>
        <translation>已清除 %1：此文件没有骨骼 %2。</translation>
    </message>
    <message>
        <source>There is no modifier class %1.</source>
        <translation>没有修改器类 %1。</translation>
    </message>
    <message>
        <source>There is no modifier class %1. The classes are %2.</source>
        <translation>没有修改器类 %1。可用的类有 %2。</translation>
    </message>
    <message>
        <source>Select the bones that the add-on&apos;s own will hang from.</source>
        <translation>请选择附加件的骨骼要挂接到的骨骼。</translation>
    </message>
    <message>
        <source>The selected bones do not hang from one root.</source>
        <translation>所选骨骼不属于同一个根。</translation>
    </message>
    <message>
        <source>An ID cannot be set to 0, which links take to mean nothing.</source>
        <translation>ID 不能设为 0，链接会将其视为空。</translation>
    </message>
    <message>
        <source>The ID %1 already belongs to %2.</source>
        <translation>ID %1 已属于 %2。</translation>
    </message>
    <message>
        <source>The targets&apos; weights add up to 0.</source>
        <translation>目标的权重之和为 0。</translation>
    </message>
    <message>
        <source>This file&apos;s %1 must be %2, so it cannot hold this many bones.</source>
        <translation>此文件的 %1 必须是 %2，因此无法容纳这么多骨骼。</translation>
    </message>
    <message>
        <source>Two bones have the ID %1, so their order cannot be changed safely. Give one an unused ID first.</source>
        <translation>两根骨骼的 ID 都是 %1，无法安全地更改顺序。请先为其中一根分配未使用的 ID。</translation>
    </message>
    <message>
        <source>The spelling of these fields is inferred, so the toolkit may not import them: %1.</source>
        <translation>这些字段的拼写是推测的，工具包可能无法导入：%1。</translation>
    </message>
    <message>
        <source>Its spelling is inferred, so the toolkit may not import it. One cloned from a real export is safe.</source>
        <translation>其拼写是推测的，工具包可能无法导入。从真实导出文件克隆的则是安全的。</translation>
    </message>
    <message>
        <source>The bones&apos; order, Index or ChildBoneCount was wrong, and has been put right.</source>
        <translation>骨骼的顺序、Index 或 ChildBoneCount 有误，已更正。</translation>
    </message>
    <message>
        <source>That bone is no longer in the skeleton.</source>
        <translation>该骨骼已不在骨架中。</translation>
    </message>
    <message>
        <source>Nothing can link to %1, because its ID %2 is not its own. Give it an unused ID first.</source>
        <translation>无法链接到 %1，因为其 ID %2 并非它独有。请先为它分配未使用的 ID。</translation>
    </message>
    <message>
        <source>%1 was dropped from its list.</source>
        <translation>%1 已从其列表中移除。</translation>
    </message>
    <message>
        <source>%1 still names a removed bone by its hash.</source>
        <translation>%1 仍以哈希引用已移除的骨骼。</translation>
    </message>
    <message>
        <source>%1 is now the bone itself.</source>
        <translation>%1 现在是骨骼自身。</translation>
    </message>
    <message>
        <source>%1 was cleared.</source>
        <translation>已清除 %1。</translation>
    </message>
    <message>
        <source>The Reflex3 data has no list of constraints to add to.</source>
        <translation>Reflex3 数据没有可供添加的约束列表。</translation>
    </message>
    <message>
        <source>The spelling of this constraint is inferred: no real Reflex3 XML is public, so the toolkit may not import it.</source>
        <translation>此约束的拼写是推测的：没有公开的真实 Reflex3 XML，工具包可能无法导入。</translation>
    </message>
    <message>
        <source>The layout of a constraint&apos;s body in Mirage&apos;s binary container is unknown, so none can be made. Duplicate one, or export the constraints as XML.</source>
        <translation>Mirage 二进制容器中约束主体的布局未知，无法新建。请复制现有约束，或将约束导出为 XML。</translation>
    </message>
    <message>
        <source>The format of this file&apos;s Reflex3 data is unknown, so nothing can be added to it.</source>
        <translation>此文件的 Reflex3 数据格式未知，无法添加内容。</translation>
    </message>
    <message>
        <source>Only Physics records can be added to Odyssey&apos;s and Breakpoint&apos;s data: the other layouts are not fully known.</source>
        <translation>Odyssey 和 Breakpoint 的数据中只能添加 Physics 记录：其他布局尚未完全明确。</translation>
    </message>
    <message>
        <source>The constraint cannot go into that list.</source>
        <translation>约束不能放入该列表。</translation>
    </message>
    <message>
        <source>%1 holds the hash of %2 in bytes that Rigsmith cannot read, so it cannot follow this edit.</source>
        <translation>%1 在 Rigsmith 无法读取的字节中含有 %2 的哈希，无法随此编辑更新。</translation>
    </message>
    <message>
        <source>%1 was dropped, since it names %2.</source>
        <translation>%1 引用了 %2，因此已被移除。</translation>
    </message>
    <message>
        <source>Removing the root would leave several: %1. Move the others under one of them first.</source>
        <translation>移除根骨骼会留下多个根：%1。请先将其余的移到其中一个之下。</translation>
    </message>
    <message>
        <source>%1 is now the root.</source>
        <translation>%1 现在是根骨骼。</translation>
    </message>
    <message>
        <source>The game places the root by RootBoneDefaultLocalPosition and Rotation, which were left as they are.</source>
        <translation>游戏按 RootBoneDefaultLocalPosition 和 Rotation 放置根骨骼，这两项未作改动。</translation>
    </message>
    <message>
        <source>That would remove every bone, and a skeleton needs at least its root.</source>
        <translation>这会移除所有骨骼，而骨架至少需要根骨骼。</translation>
    </message>
    <message>
        <source>%1 has no field for its name. Export the file again.</source>
        <translation>%1 没有名称字段。请重新导出文件。</translation>
    </message>
    <message numerus="yes">
        <source>%n reference(s) by hash followed the new name.</source>
        <translation>
            <numerusform>%n 处哈希引用已随新名称更新。</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 cannot be its own parent: that would make a cycle.</source>
        <translation>%1 不能作为自身的父级：这会形成循环。</translation>
    </message>
    <message>
        <source>%2 lies below %1, so making it the parent would make a cycle. Move %2 elsewhere first.</source>
        <translation>%2 位于 %1 之下，设为父级会形成循环。请先将 %2 移到别处。</translation>
    </message>
    <message>
        <source>%1 needs a parent: %2 is the root, and a skeleton has only one.</source>
        <translation>%1 需要父级：根骨骼是 %2，而骨架只能有一个根。</translation>
    </message>
    <message>
        <source>%1 has no field for its parent. Export the file again.</source>
        <translation>%1 没有父级字段。请重新导出文件。</translation>
    </message>
    <message>
        <source>RootBone is now %1.</source>
        <translation>RootBone 现在是 %1。</translation>
    </message>
    <message>
        <source>%1 cannot link to %2: there is no bone of that hash or ID.</source>
        <translation>%1 无法链接到 %2：没有该哈希或 ID 的骨骼。</translation>
    </message>
    <message>
        <source>%1 is kept as it is: changing it would need a layout that is unknown.</source>
        <translation>%1 保持原样：更改它所需的布局未知。</translation>
    </message>
    <message>
        <source>%1 should be %2.</source>
        <translation>%1 应为%2。</translation>
    </message>
    <message>
        <source>A position must be finite, and a rotation finite and not all zeros.</source>
        <translation>位置必须是有限值，旋转必须是有限值且不全为零。</translation>
    </message>
    <message>
        <source>%1 was scaled to length 1, as a rotation must be.</source>
        <translation>%1 已按旋转的要求归一化为长度 1。</translation>
    </message>
    <message>
        <source>Wanderer</source>
        <translation>漫游者</translation>
    </message>
    <message>
        <source>A full character with a ponytail, a coat and a sword</source>
        <translation>带马尾辫、外套和剑的完整角色</translation>
    </message>
    <message>
        <source>Sword</source>
        <translation>剑</translation>
    </message>
    <message>
        <source>An add-on of three bones that swings on two hinges</source>
        <translation>由三根骨骼组成、靠两个铰链摆动的附加件</translation>
    </message>
    <message>
        <source>Hound</source>
        <translation>猎犬</translation>
    </message>
    <message>
        <source>A quadruped with loose ears and tail, in the Schema-Based dialect</source>
        <translation>耳朵和尾巴可摆动的四足动物，使用 Schema-Based 方言</translation>
    </message>
    <message>
        <source>Reflex3</source>
        <translation>Reflex3</translation>
    </message>
    <message>
        <source>A cape, a braid and one constraint of every type</source>
        <translation>披风、辫子，以及每种类型的约束各一个</translation>
    </message>
    <message>
        <source>In %1, the bone %2 is its own ancestor through %3. Give it another parent.</source>
        <translation>在 %1 中，骨骼 %2 经由 %3 成为自身的祖先。请为它指定其他父级。</translation>
    </message>
    <message>
        <source>These parents are not in the skeleton, so their children became roots: %1.</source>
        <translation>这些父级不在骨架中，其子级已成为根骨骼：%1。</translation>
    </message>
    <message>
        <source>No bone of %1 has a pivot. Choose another P3D, or place the bones that have none.</source>
        <translation>%1 的骨骼都没有轴心。请选择其他 P3D，或放置没有轴心的骨骼。</translation>
    </message>
    <message>
        <source>These bones have no pivot, and were put at their _axis points: %1.</source>
        <translation>这些骨骼没有轴心，已放在其 _axis 点上：%1。</translation>
    </message>
    <message>
        <source>These bones have no pivot, and were skipped: %1.</source>
        <translation>这些骨骼没有轴心，已跳过：%1。</translation>
    </message>
    <message>
        <source>These bones have no pivot, and were placed at their parents or the origin: %1.</source>
        <translation>这些骨骼没有轴心，已放在其父级处或原点：%1。</translation>
    </message>
    <message>
        <source>Expected %1, but the file ends.</source>
        <translation>此处应为 %1，但文件已结束。</translation>
    </message>
    <message>
        <source>Expected %1, but found &quot;%2&quot;.</source>
        <translation>此处应为 %1，却是“%2”。</translation>
    </message>
    <message>
        <source>straight quotes</source>
        <translation>直引号</translation>
    </message>
    <message>
        <source>A string on this line lacks its closing quote.</source>
        <translation>此行的字符串缺少结束引号。</translation>
    </message>
    <message>
        <source>A semicolon inside an array was read as a comma.</source>
        <translation>数组中的分号已按逗号读取。</translation>
    </message>
    <message>
        <source>a comma or }</source>
        <translation>逗号或 }</translation>
    </message>
    <message>
        <source>A comma is missing between two items.</source>
        <translation>两项之间缺少逗号。</translation>
    </message>
    <message>
        <source>A semicolon is missing.</source>
        <translation>缺少分号。</translation>
    </message>
    <message>
        <source>a class name</source>
        <translation>类名</translation>
    </message>
    <message>
        <source>the name of a base class</source>
        <translation>基类名称</translation>
    </message>
    <message>
        <source>{ or ;</source>
        <translation>{ 或 ;</translation>
    </message>
    <message>
        <source>Classes may nest 32 deep, inherit 200 deep and number 100,000.</source>
        <translation>类最多嵌套 32 层、继承 200 层，总数不超过 100,000。</translation>
    </message>
    <message>
        <source>= after %1</source>
        <translation>%1 之后的 =</translation>
    </message>
    <message>
        <source>A config may hold 2 million values.</source>
        <translation>配置最多可含 200 万个值。</translation>
    </message>
    <message>
        <source>a class or a property</source>
        <translation>类或属性</translation>
    </message>
    <message>
        <source>The class %1 is never closed. Add };.</source>
        <translation>类 %1 未闭合。请添加 };。</translation>
    </message>
    <message>
        <source>This P3D is binarised (ODOL). Use the editable MLOD file that it was built from.</source>
        <translation>此 P3D 已二进制化（ODOL）。请使用生成它的可编辑 MLOD 文件。</translation>
    </message>
    <message>
        <source>This config is binarised (rapified). Use its text form, or convert it to text with CfgConvert from Arma 3 Tools.</source>
        <translation>此配置已二进制化（rapified）。请使用其文本形式，或用 Arma 3 Tools 的 CfgConvert 转为文本。</translation>
    </message>
    <message>
        <source>This RTM is binarised (BMTR). Use the plain RTM that it was built from.</source>
        <translation>此 RTM 已二进制化（BMTR）。请使用生成它的普通 RTM。</translation>
    </message>
    <message>
        <source>#define needs a name.</source>
        <translation>#define 需要名称。</translation>
    </message>
    <message>
        <source>The parameters of the macro %1 lack their closing bracket.</source>
        <translation>宏 %1 的参数缺少右括号。</translation>
    </message>
    <message>
        <source>The macros here nest more than 64 deep, expand to too much text, or are never closed.</source>
        <translation>此处的宏嵌套超过 64 层、展开后文本过多，或未闭合。</translation>
    </message>
    <message>
        <source>A parent folder&apos;s config was not used: %1</source>
        <translation>未使用上级文件夹的配置：%1</translation>
    </message>
    <message>
        <source>%1 inherits from %2, which is neither in this file nor in a parent folder&apos;s model.cfg.</source>
        <translation>%1 继承自 %2，但后者既不在此文件中，也不在上级文件夹的 model.cfg 中。</translation>
    </message>
    <message>
        <source>skeletonInherit leads in a circle or more than 200 deep, and was cut at %1.</source>
        <translation>skeletonInherit 形成循环或超过 200 层，已在 %1 处截断。</translation>
    </message>
    <message>
        <source>skeletonBones of %1 has an odd number of items. Each bone needs a parent, &quot;&quot; for a root.</source>
        <translation>%1 的 skeletonBones 项数为奇数。每根骨骼都需要父级，根骨骼用 &quot;&quot;。</translation>
    </message>
    <message>
        <source>skeletonBones of %1 has a bone without a name. An item may be missing before it.</source>
        <translation>%1 的 skeletonBones 中有无名称的骨骼。它前面可能缺少一项。</translation>
    </message>
    <message>
        <source>%1 has more than 10,000 bones.</source>
        <translation>%1 的骨骼超过 10,000 根。</translation>
    </message>
    <message>
        <source>There is no skeleton %1 with bones. Choose one of: %2.</source>
        <translation>没有含骨骼的骨架 %1。请从中选择：%2。</translation>
    </message>
    <message>
        <source>The file&apos;s skeletons list more than 2 million bones in all.</source>
        <translation>文件中各骨架的骨骼总数超过 200 万。</translation>
    </message>
    <message>
        <source>The file has no skeleton with bones in a class CfgSkeletons.</source>
        <translation>文件的 CfgSkeletons 类中没有含骨骼的骨架。</translation>
    </message>
    <message>
        <source>The P3D is damaged or cut short in LOD %1, at byte %2. Save it again from Object Builder.</source>
        <translation>P3D 在 LOD %1 的第 %2 字节处损坏或被截断。请在 Object Builder 中重新保存。</translation>
    </message>
    <message>
        <source>The memory point %1 is not finite. Move it in Object Builder.</source>
        <translation>记忆点 %1 不是有限值。请在 Object Builder 中移动它。</translation>
    </message>
    <message>
        <source>This is not a P3D: it does not start with MLOD.</source>
        <translation>这不是 P3D：开头不是 MLOD。</translation>
    </message>
    <message>
        <source>This P3D has no Memory LOD, which is where pivots are kept. Choose the skeleton&apos;s pivots model, or add a Memory LOD with a point named for each bone.</source>
        <translation>此 P3D 没有存放轴心的 Memory LOD。请选择骨架的轴心模型，或添加 Memory LOD 并为每根骨骼建一个同名点。</translation>
    </message>
    <message>
        <source>This comment is never closed. Add */.</source>
        <translation>此注释未闭合。请添加 */。</translation>
    </message>
    <message>
        <source>A config and its includes may hold 16 MB.</source>
        <translation>配置及其包含文件最多 16 MB。</translation>
    </message>
    <message>
        <source>This is not a text file. Choose a model.cfg, saved as UTF-8.</source>
        <translation>这不是文本文件。请选择以 UTF-8 保存的 model.cfg。</translation>
    </message>
    <message>
        <source>%1 is not UTF-8, and was read as Latin-1. If a name looks wrong, save it as UTF-8.</source>
        <translation>%1 不是 UTF-8，已按 Latin-1 读取。如果名称显示有误，请保存为 UTF-8。</translation>
    </message>
    <message>
        <source>#include needs a file name in quotes.</source>
        <translation>#include 需要带引号的文件名。</translation>
    </message>
    <message>
        <source>Includes nest more than 32 deep or number more than 2,000. Does %1 include itself?</source>
        <translation>包含嵌套超过 32 层或总数超过 2,000。%1 是否包含了自身？</translation>
    </message>
    <message>
        <source>The included file %1 was not found.</source>
        <translation>未找到包含文件 %1。</translation>
    </message>
    <message>
        <source>This condition is no plain number, and was taken as false.</source>
        <translation>此条件不是单纯的数字，已视为假。</translation>
    </message>
    <message>
        <source>#%1 has no #ifdef before it.</source>
        <translation>#%1 之前没有 #ifdef。</translation>
    </message>
    <message>
        <source>#%1 is not a directive. A comment starts with //.</source>
        <translation>#%1 不是指令。注释以 // 开头。</translation>
    </message>
    <message>
        <source>A macro call here lacks its closing bracket.</source>
        <translation>此处的宏调用缺少右括号。</translation>
    </message>
    <message>
        <source>An #ifdef is never closed. Add #endif.</source>
        <translation>有 #ifdef 未闭合。请添加 #endif。</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>第 %1 行：%2</translation>
    </message>
    <message>
        <source>This is not a plain RTM: the signature RTM_0101 is missing.</source>
        <translation>这不是普通 RTM：缺少签名 RTM_0101。</translation>
    </message>
    <message>
        <source>The RTM is cut short: the data from byte %1 on is incomplete.</source>
        <translation>RTM 被截断：从第 %1 字节起数据不完整。</translation>
    </message>
    <message>
        <source>The RTM has no frames or no bones.</source>
        <translation>RTM 没有帧或没有骨骼。</translation>
    </message>
    <message>
        <source>Frame %1 of the RTM is out of order, or holds a number that is not finite.</source>
        <translation>RTM 的第 %1 帧顺序有误，或含有非有限数值。</translation>
    </message>
    <message>
        <source>No bone of this RTM is in the skeleton. Import the model.cfg that it was made for.</source>
        <translation>此 RTM 的骨骼都不在骨架中。请导入与它配套的 model.cfg。</translation>
    </message>
    <message>
        <source>On this skeleton the RTM would hold more than 8 million joint poses.</source>
        <translation>在此骨架上，RTM 的关节姿态将超过 800 万个。</translation>
    </message>
    <message>
        <source>Clip %1</source>
        <translation>片段 %1</translation>
    </message>
    <message>
        <source>The clip %1 holds a number that is not finite at %2 s. Export the file again.</source>
        <translation>片段 %1 在 %2 秒处含有非有限数值。请重新导出文件。</translation>
    </message>
    <message>
        <source>The mesh %1 has more than 65,534 joints.</source>
        <translation>网格 %1 的关节超过 65,534 个。</translation>
    </message>
    <message>
        <source>Vertex %1 of the mesh %2 is not finite. Export the file again.</source>
        <translation>网格 %2 的顶点 %1 不是有限值。请重新导出文件。</translation>
    </message>
    <message>
        <source>Vertices with more than four weights keep the heaviest four: %1 in all.</source>
        <translation>权重多于四个的顶点只保留最大的四个：共 %1 个。</translation>
    </message>
    <message>
        <source>The transform of the joint %1 is not finite. Export the file again.</source>
        <translation>关节 %1 的变换不是有限值。请重新导出文件。</translation>
    </message>
    <message>
        <source>Joints without a name were named Joint_ and their number: %1 in all.</source>
        <translation>无名称的关节已命名为 Joint_ 加编号：共 %1 个。</translation>
    </message>
    <message>
        <source>Anvil&apos;s bones have no scale, so scale was baked into the positions of joints: %1 in all.</source>
        <translation>Anvil 的骨骼没有缩放，因此缩放已烘焙到关节位置中：共 %1 个。</translation>
    </message>
    <message>
        <source>BVH has no unit. From the figure&apos;s size, one was taken to be %1 m.</source>
        <translation>BVH 没有单位。根据人物大小，将一个单位视为 %1 m。</translation>
    </message>
    <message>
        <source>A baked clip lasts more than 0 and at most %1 seconds.</source>
        <translation>烘焙片段的时长须大于 0 且不超过 %1 秒。</translation>
    </message>
    <message>
        <source>That would be more than 8 million joint poses. Bake a shorter time.</source>
        <translation>关节姿态将超过 800 万个。请缩短烘焙时长。</translation>
    </message>
    <message>
        <source>These joints found no bone, and their weights went to a bone above: %1.</source>
        <translation>这些关节没有对应的骨骼，其权重已转给上级骨骼：%1。</translation>
    </message>
    <message>
        <source>A GLB holds from 1 to 65,535 bones, and the skeleton has %1.</source>
        <translation>GLB 可含 1 到 65,535 根骨骼，而此骨架有 %1 根。</translation>
    </message>
    <message>
        <source>Accessor %1 is missing, or lies outside its buffer. Export the file again.</source>
        <translation>访问器 %1 缺失或超出其缓冲区。请重新导出文件。</translation>
    </message>
    <message>
        <source>The glTF data cannot be put together.</source>
        <translation>无法组装 glTF 数据。</translation>
    </message>
    <message>
        <source>The meshes are compressed (%1). Export the file again without compression.</source>
        <translation>网格已压缩（%1）。请不加压缩重新导出文件。</translation>
    </message>
    <message>
        <source>Node %1 is missing, has two parents or is its own ancestor. Export the file again.</source>
        <translation>节点 %1 缺失、有两个父级或是自身的祖先。请重新导出文件。</translation>
    </message>
    <message>
        <source>The keys of the animation &quot;%1&quot; do not fit their times. Export the file again.</source>
        <translation>动画“%1”的关键帧与其时间不匹配。请重新导出文件。</translation>
    </message>
    <message>
        <source>A skin names the node %1, which is missing. Export the file again.</source>
        <translation>蒙皮引用了缺失的节点 %1。请重新导出文件。</translation>
    </message>
    <message>
        <source>The skeleton is %1 m across. If the file is in centimetres, set the scale to 0.01.</source>
        <translation>骨架跨度为 %1 m。如果文件以厘米为单位，请将缩放设为 0.01。</translation>
    </message>
    <message>
        <source>It seems to face %1, and Anvil&apos;s characters face +X. Set the facing to turn it.</source>
        <translation>它似乎朝向 %1，而 Anvil 的角色朝向 +X。请设置朝向以转动它。</translation>
    </message>
    <message>
        <source>Most bones do not lie along their own +X, which physics needs. Re-aim them to mend that.</source>
        <translation>多数骨骼未沿自身的 +X，而物理需要如此。重新定向即可修正。</translation>
    </message>
    <message>
        <source>An RTM holds an animation and no skeleton. Import the model.cfg, and load this file as a clip.</source>
        <translation>RTM 只含动画，不含骨架。请导入 model.cfg，再将此文件作为片段加载。</translation>
    </message>
    <message>
        <source>The file holds no joints. Export it again with its armature.</source>
        <translation>文件中没有关节。请连同骨架重新导出。</translation>
    </message>
    <message>
        <source>The scale must be between 0.000001 and 1000000.</source>
        <translation>缩放必须在 0.000001 到 1000000 之间。</translation>
    </message>
    <message>
        <source>The joint &quot;%1&quot; must be renamed. %2</source>
        <translation>关节“%1”必须重命名。%2</translation>
    </message>
    <message>
        <source>The joints are too far apart to be stored. Set a smaller scale.</source>
        <translation>关节相距太远，无法存储。请设置更小的缩放。</translation>
    </message>
    <message>
        <source>The file&apos;s %1 was turned up to +Z.</source>
        <translation>文件的 %1 已转为向上的 +Z。</translation>
    </message>
    <message>
        <source>Lengths were multiplied by %1 to give metres.</source>
        <translation>长度已乘以 %1 换算为米。</translation>
    </message>
    <message>
        <source>It was turned from facing %1 to facing +X.</source>
        <translation>朝向已从 %1 转为 +X。</translation>
    </message>
    <message>
        <source>Each bone was re-aimed along its own +X.</source>
        <translation>每根骨骼已沿自身的 +X 重新定向。</translation>
    </message>
    <message>
        <source>A skeleton has one root, so %1 was added above the file&apos;s %2.</source>
        <translation>骨架只能有一个根骨骼，因此在文件的 %2 个根之上添加了 %1。</translation>
    </message>
    <message>
        <source>%1 has no parent in the open skeleton, and was put under %2.</source>
        <translation>%1 在打开的骨架中没有父级，已放在 %2 之下。</translation>
    </message>
    <message>
        <source>The open skeleton already has all of these bones.</source>
        <translation>打开的骨架已有所有这些骨骼。</translation>
    </message>
    <message>
        <source>%1 (under %2)</source>
        <translation>%1（在 %2 之下）</translation>
    </message>
    <message>
        <source>%1 and %2 have the same name hash, %3, so the game could not tell them apart. Rename one of them.</source>
        <translation>%1 和 %2 的名称哈希都是 %3，游戏将无法区分。请重命名其中一个。</translation>
    </message>
    <message>
        <source>The file holds no animation.</source>
        <translation>文件中没有动画。</translation>
    </message>
    <message>
        <source>The file has no such clip. It holds: %1.</source>
        <translation>文件中没有该片段。它包含：%1。</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>文件为空。</translation>
    </message>
    <message>
        <source>A P3D holds pivots but no hierarchy. Import its model.cfg, and choose this file for the pivots.</source>
        <translation>P3D 只含轴心，不含层级。请导入其 model.cfg，并选择此文件作为轴心。</translation>
    </message>
    <message>
        <source>An RTM has no length of its own, and is played in %1 s.</source>
        <translation>RTM 本身没有时长，将以 %1 秒播放。</translation>
    </message>
    <message>
        <source>No temporary folder can be made: %1.</source>
        <translation>无法创建临时文件夹：%1。</translation>
    </message>
    <message>
        <source>Models are read by %1, which cannot be started (%2). Install Rigsmith again.</source>
        <translation>模型由 %1 读取，但它无法启动（%2）。请重新安装 Rigsmith。</translation>
    </message>
    <message>
        <source>Reading was cancelled.</source>
        <translation>读取已取消。</translation>
    </message>
    <message>
        <source>The model reader crashed on this file; nothing else was affected. Open the file in Blender and export it again as GLB.</source>
        <translation>模型读取器在读取此文件时崩溃；其他内容未受影响。请在 Blender 中打开并重新导出为 GLB。</translation>
    </message>
    <message>
        <source>The reader&apos;s result is damaged. Export the file again.</source>
        <translation>读取器的结果已损坏。请重新导出文件。</translation>
    </message>
    <message>
        <source>The graph has no input &quot;%1&quot;.</source>
        <translation>动画图没有输入“%1”。</translation>
    </message>
    <message>
        <source>This is a version 1.0 graph. Its templates are not in the file, so the criteria and flags that they add are missing: selection is approximate, and selectable states loop.</source>
        <translation>这是 1.0 版动画图。其模板不在文件中，因此缺少模板添加的条件和标志：选择是近似的，可选状态会循环播放。</translation>
    </message>
    <message>
        <source>No state can be selected. Add one, or allow selection.</source>
        <translation>没有可选择的状态。请添加一个，或允许选择。</translation>
    </message>
    <message>
        <source>&lt;%1&gt; is no known kind of input, and is ignored.</source>
        <translation>&lt;%1&gt; 不是已知的输入类型，已忽略。</translation>
    </message>
    <message>
        <source>The input &quot;%1&quot; needs a name of its own, and is ignored.</source>
        <translation>输入“%1”需要唯一的名称，已忽略。</translation>
    </message>
    <message>
        <source>%1 has no animation with a probability above 0, so it holds the pose.</source>
        <translation>%1 没有概率大于 0 的动画，因此保持姿态。</translation>
    </message>
    <message>
        <source>These modifiers are kept, but have no effect here: %1.</source>
        <translation>这些修改器会保留，但在此不起作用：%1。</translation>
    </message>
    <message>
        <source>A SetInput modifier is ignored. %1</source>
        <translation>已忽略一个 SetInput 修改器。%1</translation>
    </message>
    <message>
        <source>%1 is ignored: %2</source>
        <translation>已忽略 %1：%2</translation>
    </message>
    <message>
        <source>There is no randomizer set %1, so the pose is held.</source>
        <translation>没有随机集 %1，因此保持姿态。</translation>
    </message>
    <message>
        <source>XML cannot hold the control characters in that text.</source>
        <translation>XML 无法存储该文本中的控制字符。</translation>
    </message>
    <message>
        <source>A state needs a name.</source>
        <translation>状态需要名称。</translation>
    </message>
    <message>
        <source>There is no state &quot;%1&quot;.</source>
        <translation>没有状态“%1”。</translation>
    </message>
    <message>
        <source>Extending &quot;%1&quot; would make a cycle.</source>
        <translation>继承“%1”会形成循环。</translation>
    </message>
    <message>
        <source>A criterion is one value or, for a number, a range such as 0 .. 1.</source>
        <translation>条件是单个值；对于数值，也可以是 0 .. 1 这样的范围。</translation>
    </message>
    <message>
        <source>%1 is above %2.</source>
        <translation>%1 大于 %2。</translation>
    </message>
    <message>
        <source>There is a state &quot;%1&quot; already.</source>
        <translation>已有状态“%1”。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; extends &quot;%2&quot;. Change that first.</source>
        <translation>“%1”继承自“%2”。请先更改这一点。</translation>
    </message>
    <message>
        <source>States can be arranged only in a saved view.</source>
        <translation>只能在已保存的视图中排列状态。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be an XML tag, so it can have no criterion.</source>
        <translation>“%1”不能作为 XML 标签，因此不能有条件。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is linked to &quot;%2&quot; already.</source>
        <translation>“%1”已连接到“%2”。</translation>
    </message>
    <message>
        <source>%1 is played by &quot;%2&quot;. Give that another animation first.</source>
        <translation>%1 正由“%2”播放。请先为后者指定其他动画。</translation>
    </message>
    <message>
        <source>The state &quot;%1&quot; needs a name of its own, and is ignored.</source>
        <translation>状态“%1”需要唯一的名称，已忽略。</translation>
    </message>
    <message>
        <source>The parameter %1 of &quot;%2&quot; has no values.</source>
        <translation>“%2”的参数 %1 没有值。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is left out, since the graph would expand to more than %2 states.</source>
        <translation>已略去“%1”，否则动画图展开后将超过 %2 个状态。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; uses modifier %2, which does not exist.</source>
        <translation>“%1”使用了不存在的修改器 %2。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; extends &quot;%2&quot;, which does not exist.</source>
        <translation>“%1”继承自不存在的“%2”。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; extends &quot;%2&quot;, which leads back to it. Break the cycle.</source>
        <translation>“%1”继承自“%2”，而后者又回到它。请打破循环。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has a criterion on %2, which is not an input. It is ignored.</source>
        <translation>“%1”有针对 %2 的条件，但后者不是输入。已忽略。</translation>
    </message>
    <message>
        <source>A criterion of &quot;%1&quot; can never match. %2</source>
        <translation>“%1”的某个条件永远无法匹配。%2</translation>
    </message>
    <message>
        <source>The link from &quot;%1&quot; to &quot;%2&quot; is ignored: there is no state &quot;%3&quot;.</source>
        <translation>已忽略从“%1”到“%2”的连接：没有状态“%3”。</translation>
    </message>
    <message>
        <source>The link from &quot;%1&quot; to &quot;%2&quot; is left out, since the graph would expand to more than %3 links.</source>
        <translation>已略去从“%1”到“%2”的连接，否则动画图展开后将超过 %3 个连接。</translation>
    </message>
    <message>
        <source>%1 has no key &quot;%2&quot;. It has: %3.</source>
        <translation>%1 没有键“%2”。它有：%3。</translation>
    </message>
    <message>
        <source>%1 takes a number, not &quot;%2&quot;.</source>
        <translation>%1 需要数值，而不是“%2”。</translation>
    </message>
    <message>
        <source>%1 takes a whole number, not &quot;%2&quot;.</source>
        <translation>%1 需要整数，而不是“%2”。</translation>
    </message>
    <message>
        <source>No path leads from &quot;%1&quot; to &quot;%2&quot;, so the preview goes there directly. Add a link.</source>
        <translation>没有从“%1”到“%2”的路径，预览将直接跳转。请添加连接。</translation>
    </message>
    <message>
        <source>Animation</source>
        <translation>动画</translation>
    </message>
    <message>
        <source>An animation or a randomizer set. A state without one is a hub.</source>
        <translation>动画或随机集。未设置的状态是中转点。</translation>
    </message>
    <message>
        <source>Extends</source>
        <translation>继承自</translation>
    </message>
    <message>
        <source>The state whose criteria this one inherits.</source>
        <translation>此状态从哪个状态继承条件。</translation>
    </message>
    <message>
        <source>Transition time</source>
        <translation>过渡时间</translation>
    </message>
    <message>
        <source>How long its animation takes to fade in.</source>
        <translation>其动画淡入所需的时间。</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>速度</translation>
    </message>
    <message>
        <source>Below 0 the animation plays backwards.</source>
        <translation>小于 0 时动画倒放。</translation>
    </message>
    <message>
        <source>Stay until</source>
        <translation>停留至</translation>
    </message>
    <message>
        <source>The part of the animation to play before moving on; 1 is all of it.</source>
        <translation>继续之前要播放的动画比例；1 为全部。</translation>
    </message>
    <message>
        <source>Path cost</source>
        <translation>路径代价</translation>
    </message>
    <message>
        <source>Paths go round costly states.</source>
        <translation>路径会绕开代价高的状态。</translation>
    </message>
    <message>
        <source>Include in game</source>
        <translation>包含在游戏中</translation>
    </message>
    <message>
        <source>Without this the state only lends its criteria to others.</source>
        <translation>关闭时，此状态只把条件提供给其他状态。</translation>
    </message>
    <message>
        <source>Allow selection</source>
        <translation>允许选择</translation>
    </message>
    <message>
        <source>Without this the state is only passed through.</source>
        <translation>关闭时，此状态只能被途经。</translation>
    </message>
    <message>
        <source>Allow higher layers</source>
        <translation>允许更高层</translation>
    </message>
    <message>
        <source>Without this the upper body and additives fade out.</source>
        <translation>关闭时，上半身和叠加动画会淡出。</translation>
    </message>
    <message>
        <source>Can be hurried</source>
        <translation>可被催促</translation>
    </message>
    <message>
        <source>A character in a hurry cuts it short or skips it.</source>
        <translation>匆忙的角色会缩短或跳过它。</translation>
    </message>
    <message>
        <source>Skip for players</source>
        <translation>玩家跳过</translation>
    </message>
    <message>
        <source>A player passes through without playing it.</source>
        <translation>玩家途经时不播放它。</translation>
    </message>
    <message>
        <source>Do not interrupt</source>
        <translation>不可打断</translation>
    </message>
    <message>
        <source>Stay even when the inputs ask for another state.</source>
        <translation>即使输入要求其他状态也继续停留。</translation>
    </message>
    <message>
        <source>Loop</source>
        <translation>循环</translation>
    </message>
    <message>
        <source>Play the animation over and over.</source>
        <translation>反复播放动画。</translation>
    </message>
    <message>
        <source>Manual update</source>
        <translation>手动更新</translation>
    </message>
    <message>
        <source>The manual phase poses it, not the clock.</source>
        <translation>由手动相位而非时钟决定姿态。</translation>
    </message>
    <message>
        <source>Repeat last key</source>
        <translation>重复末帧</translation>
    </message>
    <message>
        <source>Hold the last pose when the animation ends.</source>
        <translation>动画结束时保持最后的姿态。</translation>
    </message>
    <message>
        <source>Time warp</source>
        <translation>时间扭曲</translation>
    </message>
    <message>
        <source>Fade in at the phase of the animation before.</source>
        <translation>从上一个动画的相位淡入。</translation>
    </message>
    <message>
        <source>Stop current animation</source>
        <translation>停止当前动画</translation>
    </message>
    <message>
        <source>Cut to this animation with no fade.</source>
        <translation>直接切到此动画，不做淡入。</translation>
    </message>
    <message>
        <source>Partial body</source>
        <translation>局部身体</translation>
    </message>
    <message>
        <source>Leave alone the bones that the animation does not move.</source>
        <translation>不影响动画未移动的骨骼。</translation>
    </message>
    <message>
        <source>Exclusive root movement</source>
        <translation>独占根运动</translation>
    </message>
    <message>
        <source>Only this animation moves the character, even while it fades in.</source>
        <translation>只有此动画移动角色，淡入期间也是如此。</translation>
    </message>
    <message>
        <source>Paths go round costly links.</source>
        <translation>路径会绕开代价高的连接。</translation>
    </message>
    <message>
        <source>Above 0 it replaces the fade of the next animation on the path.</source>
        <translation>大于 0 时，取代路径上下一个动画的淡入时间。</translation>
    </message>
    <message>
        <source>Force-follow chance</source>
        <translation>强制跟随几率</translation>
    </message>
    <message>
        <source>Above 0 the state is left unasked, by a link drawn with these weights.</source>
        <translation>大于 0 时，会按这些权重抽取一个连接，自动离开该状态。</translation>
    </message>
    <message>
        <source>Mean switch time</source>
        <translation>平均切换时间</translation>
    </message>
    <message>
        <source>The mean time between switches.</source>
        <translation>两次切换之间的平均时间。</translation>
    </message>
    <message>
        <source>Initial delay</source>
        <translation>初始延迟</translation>
    </message>
    <message>
        <source>The wait before the first animation.</source>
        <translation>第一个动画之前的等待时间。</translation>
    </message>
    <message>
        <source>Switch over time</source>
        <translation>随时间切换</translation>
    </message>
    <message>
        <source>Draw again now and then. The state must loop.</source>
        <translation>不时重新抽取。状态必须循环。</translation>
    </message>
    <message>
        <source>Align time</source>
        <translation>对齐时间</translation>
    </message>
    <message>
        <source>Each animation starts at the phase of the one before.</source>
        <translation>每个动画从上一个动画的相位开始。</translation>
    </message>
    <message>
        <source>Switch at the end</source>
        <translation>结束时切换</translation>
    </message>
    <message>
        <source>Draw again as soon as an animation ends.</source>
        <translation>动画一结束就重新抽取。</translation>
    </message>
    <message>
        <source>The animation to play.</source>
        <translation>要播放的动画。</translation>
    </message>
    <message>
        <source>Probability</source>
        <translation>概率</translation>
    </message>
    <message>
        <source>Its weight against the others in the set.</source>
        <translation>相对于集内其他动画的权重。</translation>
    </message>
    <message>
        <source>The fade from the set&apos;s previous animation.</source>
        <translation>从集内上一个动画过渡的时间。</translation>
    </message>
    <message>
        <source>Play it over and over until the next switch.</source>
        <translation>反复播放，直到下次切换。</translation>
    </message>
    <message>
        <source>Allow interruption</source>
        <translation>允许打断</translation>
    </message>
    <message>
        <source>Without this no switch comes before its end.</source>
        <translation>关闭时，它结束前不会切换。</translation>
    </message>
    <message>
        <source>Allow reselection</source>
        <translation>允许重选</translation>
    </message>
    <message>
        <source>It may be drawn twice in a row.</source>
        <translation>可以连续两次被抽中。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither 0 nor 1.</source>
        <translation>“%1”既不是 0 也不是 1。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number, or is too large.</source>
        <translation>“%1”不是数值，或数值过大。</translation>
    </message>
    <message>
        <source>%1 is below 0.</source>
        <translation>%1 小于 0。</translation>
    </message>
    <message>
        <source>The preselection &quot;%1&quot; was not found. Give the file that holds it.</source>
        <translation>未找到预选“%1”。请指定包含它的文件。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is returned, but is excluded.</source>
        <translation>返回了“%1”，但它已被排除。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not returned.</source>
        <translation>未返回“%1”。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has rank %2, not 1.</source>
        <translation>“%1”的排名是 %2，而不是 1。</translation>
    </message>
    <message>
        <source>These are returned, but not listed: %1.</source>
        <translation>返回了这些未列出的项：%1。</translation>
    </message>
    <message>
        <source>There are no tests here: it should hold &lt;Test&gt; elements in &lt;UnitTests&gt;.</source>
        <translation>此处没有测试：&lt;UnitTests&gt; 中应含有 &lt;Test&gt; 元素。</translation>
    </message>
    <message>
        <source>No state matches %1 = %2.</source>
        <translation>没有状态匹配 %1 = %2。</translation>
    </message>
    <message>
        <source>This is no animation graph: its root is &lt;%1&gt;, not &lt;AnimationSetup&gt;.</source>
        <translation>这不是动画图：其根元素是 &lt;%1&gt;，而不是 &lt;AnimationSetup&gt;。</translation>
    </message>
    <message>
        <source>An .ag file is the engine&apos;s binary cache. Open the .xml file of the same name.</source>
        <translation>.ag 文件是引擎的二进制缓存。请打开同名的 .xml 文件。</translation>
    </message>
    <message>
        <source>Still</source>
        <translation>静止</translation>
    </message>
    <message>
        <source>Glide</source>
        <translation>滑行</translation>
    </message>
    <message>
        <source>Walk</source>
        <translation>行走</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>奔跑</translation>
    </message>
    <message>
        <source>Start and stop</source>
        <translation>起步与停止</translation>
    </message>
    <message>
        <source>Turn</source>
        <translation>转身</translation>
    </message>
    <message>
        <source>Jump</source>
        <translation>跳跃</translation>
    </message>
    <message>
        <source>Shake</source>
        <translation>抖动</translation>
    </message>
    <message>
        <source>The clip %1 has no keyframes.</source>
        <translation>片段 %1 没有关键帧。</translation>
    </message>
    <message>
        <source>There is no Reflex3 type %1. The types are %2.</source>
        <translation>没有 Reflex3 类型 %1。可用的类型有 %2。</translation>
    </message>
    <message>
        <source>Unread bytes</source>
        <translation>未解析的字节</translation>
    </message>
    <message numerus="yes">
        <source>The last %n byte(s) are kept as they are, and cannot be edited.</source>
        <translation>
            <numerusform>最后 %n 个字节原样保留，无法编辑。</numerusform>
        </translation>
    </message>
    <message>
        <source>The Reflex3 record of type %1 at byte %2 is truncated, or of unknown length.</source>
        <translation>第 %2 字节处类型为 %1 的 Reflex3 记录被截断或长度未知。</translation>
    </message>
    <message>
        <source>The Reflex3 set at byte %1 is truncated, or a size or count in it is wrong.</source>
        <translation>第 %1 字节处的 Reflex3 集被截断，或其中的大小或数量有误。</translation>
    </message>
    <message>
        <source>The Reflex3 data is truncated, or in a format that Rigsmith does not know.</source>
        <translation>Reflex3 数据被截断，或是 Rigsmith 不认识的格式。</translation>
    </message>
    <message>
        <source>These were turned so that +X runs along the chain; a mesh bound to their old axes must be exported again: %1.</source>
        <translation>以下骨骼已转向，使 +X 沿着链；绑定到旧轴向的网格需要重新导出：%1。</translation>
    </message>
    <message>
        <source>A cone must be above 0° and at most 90°.</source>
        <translation>锥角必须大于 0° 且不超过 90°。</translation>
    </message>
    <message>
        <source>%1 has neither BallJoints nor Reflex3. Use Hinges, or choose another game.</source>
        <translation>%1 既没有 BallJoint 也没有 Reflex3。请使用 Hinge，或选择其他游戏。</translation>
    </message>
    <message>
        <source>%1 did not get its %2: this file&apos;s Reflex3 data cannot take one.</source>
        <translation>%1 未获得其 %2：此文件的 Reflex3 数据无法容纳。</translation>
    </message>
    <message>
        <source>%1 and all below it lie on the middle plane, so there is nothing to mirror.</source>
        <translation>%1 及其下所有骨骼都位于中间平面，没有可镜像的内容。</translation>
    </message>
    <message>
        <source>%1 holds both %2 and %3. Select a bone of the side to copy from.</source>
        <translation>%1 同时包含 %2 和 %3。请选择作为来源一侧的骨骼。</translation>
    </message>
    <message>
        <source>This file has no %1 to hang the mirror image on. Mirror %2 instead.</source>
        <translation>此文件没有可挂接镜像的 %1。请改为镜像 %2。</translation>
    </message>
    <message>
        <source>%1 has no child away from its own joint.</source>
        <translation>%1 没有离开其关节的子骨骼。</translation>
    </message>
    <message>
        <source>Malformed JSON: %1.</source>
        <translation>JSON 格式错误：%1。</translation>
    </message>
    <message>
        <source>This is not a Rigsmith scene.</source>
        <translation>这不是 Rigsmith 场景。</translation>
    </message>
    <message>
        <source>This scene is from a newer Rigsmith. Update to open it.</source>
        <translation>此场景来自更新版本的 Rigsmith。请更新后再打开。</translation>
    </message>
    <message>
        <source>The scene&apos;s &quot;%1&quot; is missing, or not a value that it can have.</source>
        <translation>场景的“%1”缺失或取值无效。</translation>
    </message>
    <message>
        <source>A curve needs at least two bones in Targets.</source>
        <translation>曲线需要 Targets 中至少有两根骨骼。</translation>
    </message>
    <message>
        <source>Its two axes are the same line, so it does nothing.</source>
        <translation>它的两个轴共线，因此不起作用。</translation>
    </message>
    <message>
        <source>The target is at the bone&apos;s own joint, so there is no length to stretch.</source>
        <translation>目标位于骨骼自身的关节处，没有可拉伸的长度。</translation>
    </message>
    <message>
        <source>Capsules on bones that this character lacks are left out. Add the base skeleton to the scene.</source>
        <translation>已略去此角色所缺骨骼上的胶囊体。请将基础骨架添加到场景。</translation>
    </message>
    <message>
        <source>Shapes other than capsules are left out.</source>
        <translation>已略去胶囊体以外的形状。</translation>
    </message>
    <message>
        <source>The bone has no child and no CommonData to give its length, so the preview takes 0.1 m.</source>
        <translation>骨骼没有子级，也没有 CommonData 提供长度，预览按 0.1 m 处理。</translation>
    </message>
    <message>
        <source>The bone has no length: its first child, %1, is at its own joint.</source>
        <translation>骨骼没有长度：其第一个子级 %1 位于它自身的关节处。</translation>
    </message>
    <message>
        <source>This gravity mode is uncertain: the recovered code ignores OwnGravity in it, and so does the preview.</source>
        <translation>此重力模式不确定：还原的代码在此模式下忽略 OwnGravity，预览也是如此。</translation>
    </message>
    <message>
        <source>Nothing collides: capsules come only through CommonData, which is not set.</source>
        <translation>没有碰撞：胶囊体只能来自 CommonData，而它未设置。</translation>
    </message>
    <message>
        <source>Nothing collides: no capsules were found through CommonData.</source>
        <translation>没有碰撞：未通过 CommonData 找到胶囊体。</translation>
    </message>
    <message>
        <source>The axis that swings is the hinge&apos;s own axis, so nothing can move.</source>
        <translation>摆动的轴就是铰链轴本身，因此无法运动。</translation>
    </message>
    <message>
        <source>ReferenceAxis and HingeAxis must be two different directions.</source>
        <translation>ReferenceAxis 和 HingeAxis 必须是两个不同的方向。</translation>
    </message>
    <message>
        <source>%1 ignores modifiers, and so does the preview.</source>
        <translation>%1 会忽略修改器，预览也是如此。</translation>
    </message>
    <message>
        <source>It names no bone to move.</source>
        <translation>未指定要移动的骨骼。</translation>
    </message>
    <message>
        <source>PoseIndices must hold three numbers for each facet.</source>
        <translation>PoseIndices 必须为每个面提供三个数。</translation>
    </message>
    <message>
        <source>%1 must hold whole faces of outputs that exist.</source>
        <translation>%1 必须是由现有输出构成的完整面。</translation>
    </message>
    <message>
        <source>No swing limits were found among its fields, so the preview swings freely.</source>
        <translation>其字段中未找到摆动限制，预览将自由摆动。</translation>
    </message>
    <message>
        <source>%1 is empty. Add an item to it.</source>
        <translation>%1 为空。请添加一项。</translation>
    </message>
    <message>
        <source>%1 is not a finite number.</source>
        <translation>%1 不是有限数值。</translation>
    </message>
    <message>
        <source>The file has no %1, so the preview uses %2.</source>
        <translation>文件没有 %1，预览使用 %2。</translation>
    </message>
    <message>
        <source>%1 must be above 0.</source>
        <translation>%1 必须大于 0。</translation>
    </message>
    <message>
        <source>%1 is %2, and only 0 to %3 are known.</source>
        <translation>%1 为 %2，而已知的取值只有 0 到 %3。</translation>
    </message>
    <message>
        <source>%1 is all zeros, which is no rotation.</source>
        <translation>%1 全为零，不是有效的旋转。</translation>
    </message>
    <message>
        <source>%1 holds no rotation.</source>
        <translation>%1 不含旋转。</translation>
    </message>
    <message>
        <source>%1 names a bone that is not there.</source>
        <translation>%1 引用了不存在的骨骼。</translation>
    </message>
    <message>
        <source>%1 is not set. Choose a bone.</source>
        <translation>%1 未设置。请选择骨骼。</translation>
    </message>
    <message>
        <source>The file has no %1.</source>
        <translation>文件没有 %1。</translation>
    </message>
    <message>
        <source>%1 is the bone itself. Choose another.</source>
        <translation>%1 是骨骼自身。请选择其他骨骼。</translation>
    </message>
    <message>
        <source>No file beside the skeleton has the ID %2 of %1. Export it as XML into that folder.</source>
        <translation>骨架所在文件夹中没有文件具有 %1 的 ID %2。请将其以 XML 导出到该文件夹。</translation>
    </message>
    <message>
        <source>The file has a DTD of its own, which is never loaded. Remove the DOCTYPE.</source>
        <translation>文件自带 DTD，但它不会被加载。请移除 DOCTYPE。</translation>
    </message>
    <message>
        <source>Elements are nested deeper than the limit of %1 levels.</source>
        <translation>元素嵌套超过 %1 层的上限。</translation>
    </message>
    <message>
        <source>This line is in an encoding other than UTF-8 or UTF-16, probably a Windows code page. Save the file as UTF-8.</source>
        <translation>此行的编码不是 UTF-8 或 UTF-16，可能是 Windows 代码页。请将文件保存为 UTF-8。</translation>
    </message>
    <message>
        <source>Malformed XML: this end tag does not match &lt;%1&gt; from line %2.</source>
        <translation>XML 格式错误：此结束标签与第 %2 行的 &lt;%1&gt; 不匹配。</translation>
    </message>
    <message>
        <source>Malformed XML: the file ends inside &lt;%1&gt; from line %2. It may have been cut short.</source>
        <translation>XML 格式错误：文件在第 %2 行的 &lt;%1&gt; 内部结束。它可能被截断了。</translation>
    </message>
    <message>
        <source>Malformed XML: %1.</source>
        <translation>XML 格式错误：%1。</translation>
    </message>
    <message>
        <source>The 3D view needs OpenGL 3.3, which is not available here.
Bones can still be edited in the tree and the panel, and saved.</source>
        <translation>3D 视图需要 OpenGL 3.3，但此处不可用。
仍可在树和面板中编辑骨骼并保存。</translation>
    </message>
    <message>
        <source>3D view</source>
        <translation>3D 视图</translation>
    </message>
    <message>
        <source>There is not enough memory for this file.</source>
        <translation>内存不足，无法处理此文件。</translation>
    </message>
    <message>
        <source>Record %1</source>
        <translation>记录 %1</translation>
    </message>
    <message>
        <source>Type %1</source>
        <translation>类型 %1</translation>
    </message>
    <message>
        <source>The fields of the %1 on %2 cannot give an exact mirror image. Check it in the preview.</source>
        <translation>%2 上的 %1 的字段无法表示精确的镜像。请在预览中检查。</translation>
    </message>
    <message>
        <source>This element has more than the limit of %1 attributes.</source>
        <translation>此元素的属性数超过了 %1 个的上限。</translation>
    </message>
    <message>
        <source>The file has more than the limit of %1 million elements.</source>
        <translation>文件的元素数超过了 %1,000,000 个的上限。</translation>
    </message>
    <message>
        <source>There is no mesh or material %1 to hide. There are: %2.</source>
        <translation>没有可隐藏的网格或材质 %1。现有：%2。</translation>
    </message>
    <message>
        <source>--all-clips needs --clip, and goes without --clip-name, --motion and --bake.</source>
        <translation>--all-clips 需要 --clip，且不能与 --clip-name、--motion 和 --bake 同用。</translation>
    </message>
    <message>
        <source>No biped was found in it, so only names were paired.</source>
        <translation>其中未找到双足身体，因此只按名称配对。</translation>
    </message>
    <message>
        <source>%1 is paired with %2, but the skeleton has no such bone. Letter case counts.</source>
        <translation>%1 与 %2 配对，但骨架中没有这根骨骼。名称区分大小写。</translation>
    </message>
    <message>
        <source>No mesh or clip has %1 of its joints, such as %2.</source>
        <translation>其中有 %1 个关节不在任何网格或片段中，例如 %2。</translation>
    </message>
    <message>
        <source>The map command shows the pairs.</source>
        <translation>map 命令可显示配对。</translation>
    </message>
    <message>
        <source>A skeleton that AnvilToolkit exported as XML, or a scene, graph or model.</source>
        <translation>AnvilToolkit 导出为 XML 的骨架，或场景、动画图、模型。</translation>
    </message>
    <message>
        <source>&amp;Undo %1</source>
        <translation>撤销 %1(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>重做 %1(&amp;R)</translation>
    </message>
    <message>
        <source>This is not a skeleton.</source>
        <translation>这不是骨架。</translation>
    </message>
    <message>
        <source>Use %1</source>
        <translation>使用 %1</translation>
    </message>
    <message numerus="yes">
        <source>%n bone(s)</source>
        <translation>
            <numerusform>%n 根骨骼</numerusform>
        </translation>
    </message>
    <message>
        <source>Animations (*.glb *.gltf *.vrm *.fbx *.bvh *.rtm);;All files (*)</source>
        <translation>动画 (*.glb *.gltf *.vrm *.fbx *.bvh *.rtm);;所有文件 (*)</translation>
    </message>
    <message>
        <source>For each target, whether the bone keeps its offset from it.</source>
        <translation>对每个目标，骨骼是否保持与它的偏移。</translation>
    </message>
    <message>
        <source>0 is a cone, and 1 limits the Y and Z angles separately. Higher values mean no limit.</source>
        <translation>0 为圆锥，1 分别限制 Y 和 Z 角度。更大的值表示不限制。</translation>
    </message>
    <message>
        <source>The limit about Z, with angle type 1. With both angles 0 there is no limit.</source>
        <translation>角度类型为 1 时绕 Z 的限制。两个角度都为 0 则不限制。</translation>
    </message>
    <message>
        <source>The pull in the Global own mode, and before Unity in the Local mode.</source>
        <translation>Global own 模式下的拉力；在 Unity 之前也用于 Local 模式。</translation>
    </message>
    <message>
        <source>The groups that a capsule is in. The preview ignores them: every capsule collides.</source>
        <translation>胶囊体所属的组。预览会忽略它们：所有胶囊体都参与碰撞。</translation>
    </message>
    <message>
        <source>Whether the capsule is in this group.</source>
        <translation>胶囊体是否属于此组。</translation>
    </message>
    <message>
        <source>Half the length between the caps.</source>
        <translation>两端半球之间长度的一半。</translation>
    </message>
    <message>
        <source>The groups that the capsule is in.</source>
        <translation>该胶囊体所属的组。</translation>
    </message>
    <message>
        <source>A label for people.</source>
        <translation>供人阅读的标签。</translation>
    </message>
    <message>
        <source>Probably a place in BoneNameHashes, counted from 0.</source>
        <translation>很可能是 BoneNameHashes 中的位置，从 0 起算。</translation>
    </message>
    <message>
        <source>One of three lengths that the distance to the neighbours is probably held against.</source>
        <translation>三个长度之一，很可能用来与相邻骨骼的距离比较。</translation>
    </message>
    <message>
        <source>Drives a wrinkle map from the distances between bones of the face. It is not known to move any.</source>
        <translation>根据面部骨骼之间的距离驱动皱纹贴图。目前不知道它会移动任何骨骼。</translation>
    </message>
    <message>
        <source>The bones around the centre.</source>
        <translation>中心周围的骨骼。</translation>
    </message>
    <message>
        <source>The bone in the middle.</source>
        <translation>位于中心的骨骼。</translation>
    </message>
    <message>
        <source>Probably reverses the effect.</source>
        <translation>很可能使效果反向。</translation>
    </message>
    <message>
        <source>Blends the bone between poses of the skeleton&apos;s ReflexSystem, by the direction of a limb.</source>
        <translation>根据肢体方向，在骨架 ReflexSystem 的各姿势之间混合该骨骼。</translation>
    </message>
    <message>
        <source>The connectors that move it.</source>
        <translation>移动它的连接器。</translation>
    </message>
    <message>
        <source>The ball joints that move it.</source>
        <translation>移动它的球关节。</translation>
    </message>
    <message>
        <source>What the position and orientation constraints share. What it does alone is unknown.</source>
        <translation>位置约束和方向约束的共同部分。它单独的作用未知。</translation>
    </message>
    <message>
        <source>The bones to follow.</source>
        <translation>要跟随的骨骼。</translation>
    </message>
    <message>
        <source>Whether the bone keeps its offset from them.</source>
        <translation>骨骼是否保持与它们的偏移。</translation>
    </message>
    <message>
        <source>Ties a bone to a connector of the ReflexSystem.</source>
        <translation>把骨骼关联到 ReflexSystem 的一个连接器。</translation>
    </message>
    <message>
        <source>The connector&apos;s place in its list, counted from 0.</source>
        <translation>连接器在其列表中的位置，从 0 起算。</translation>
    </message>
    <message>
        <source>A shift from the connector.</source>
        <translation>相对连接器的位移。</translation>
    </message>
    <message>
        <source>A turn from the connector.</source>
        <translation>相对连接器的旋转。</translation>
    </message>
    <message>
        <source>Ties a bone to a ball joint of the ReflexSystem.</source>
        <translation>把骨骼关联到 ReflexSystem 的一个球关节。</translation>
    </message>
    <message>
        <source>Whether it is one of the double ball joints.</source>
        <translation>是否为双球关节。</translation>
    </message>
    <message>
        <source>The joint&apos;s place in its list, counted from 0.</source>
        <translation>球关节在其列表中的位置，从 0 起算。</translation>
    </message>
    <message>
        <source>This bone&apos;s place in the joint&apos;s pose set, counted from 0.</source>
        <translation>此骨骼在该关节姿势集中的位置，从 0 起算。</translation>
    </message>
    <message>
        <source>Part of a pose driver. Its fields are unknown.</source>
        <translation>姿势驱动器的一部分。其字段未知。</translation>
    </message>
    <message>
        <source>Bones by hash. Other fields name them by their place here.</source>
        <translation>以哈希指定的骨骼。其他字段按它们在此处的位置引用。</translation>
    </message>
    <message>
        <source>The pose drivers that Reflex modifiers use. The preview does not run them.</source>
        <translation>Reflex 修改器使用的姿势驱动器。预览不会运行它们。</translation>
    </message>
    <message>
        <source>What the drivers measure.</source>
        <translation>驱动器测量的内容。</translation>
    </message>
    <message>
        <source>The parts of the connectors.</source>
        <translation>连接器的组成部分。</translation>
    </message>
    <message>
        <source>Modifiers name these by their place here.</source>
        <translation>修改器按它们在此处的位置引用。</translation>
    </message>
    <message>
        <source>Picks stored poses by the direction from one bone to another.</source>
        <translation>根据一根骨骼指向另一根的方向选取已存姿势。</translation>
    </message>
    <message>
        <source>Turns the frame that the direction is taken in.</source>
        <translation>旋转测量方向所用的坐标系。</translation>
    </message>
    <message>
        <source>The bone in whose frame the direction is taken.</source>
        <translation>在此骨骼的坐标系中测量方向。</translation>
    </message>
    <message>
        <source>The bone that the direction starts at.</source>
        <translation>方向起始的骨骼。</translation>
    </message>
    <message>
        <source>The bone that the direction points at.</source>
        <translation>方向指向的骨骼。</translation>
    </message>
    <message>
        <source>Which poses belong to which directions.</source>
        <translation>哪些姿势对应哪些方向。</translation>
    </message>
    <message>
        <source>The poses.</source>
        <translation>各个姿势。</translation>
    </message>
    <message>
        <source>A search tree and its triangles. The fourth numbers hold packed integers, so they may read as NaN.</source>
        <translation>搜索树及其三角形。第四个数存放打包的整数，因此可能显示为 NaN。</translation>
    </message>
    <message>
        <source>The poses of one ball joint.</source>
        <translation>一个球关节的姿势。</translation>
    </message>
    <message>
        <source>One for each bone in each pose.</source>
        <translation>每个姿势中的每根骨骼各一项。</translation>
    </message>
    <message>
        <source>How many poses there are.</source>
        <translation>姿势的数量。</translation>
    </message>
    <message>
        <source>The metres in one step of a packed position.</source>
        <translation>打包位置每一级对应的米数。</translation>
    </message>
    <message>
        <source>Eight whole numbers: a rotation in steps of 1/32767, and then a position.</source>
        <translation>八个整数：以 1/32767 为步长的旋转，然后是位置。</translation>
    </message>
    <message>
        <source>Where the character&apos;s weight is. The preview does not use it.</source>
        <translation>角色的重心所在。预览不使用它。</translation>
    </message>
    <message>
        <source>The centre of mass of the whole body.</source>
        <translation>全身的质心。</translation>
    </message>
    <message>
        <source>The centre of mass of the upper body.</source>
        <translation>上半身的质心。</translation>
    </message>
    <message>
        <source>Poses that belong together. The preview does not play them.</source>
        <translation>同属一组的姿势。预览不会播放它们。</translation>
    </message>
    <message>
        <source>A stored pose of some bones.</source>
        <translation>部分骨骼的已存姿势。</translation>
    </message>
    <message>
        <source>The number that the game asks for it by.</source>
        <translation>游戏用来调用它的编号。</translation>
    </message>
    <message>
        <source>The bones that it places.</source>
        <translation>它所摆放的骨骼。</translation>
    </message>
    <message>
        <source>One bone of a pose. Unity packs its transform into six whole numbers.</source>
        <translation>姿势中的一根骨骼。Unity 把它的变换打包成六个整数。</translation>
    </message>
    <message>
        <source>The bone, by name or hash.</source>
        <translation>骨骼，以名称或哈希指定。</translation>
    </message>
    <message>
        <source>Its position in this pose, seen from its parent.</source>
        <translation>它在此姿势中相对父级的位置。</translation>
    </message>
    <message>
        <source>Its rotation in this pose, seen from its parent.</source>
        <translation>它在此姿势中相对父级的旋转。</translation>
    </message>
    <message>
        <source>When it runs.</source>
        <translation>何时运行。</translation>
    </message>
    <message>
        <source>Taken as a further shift and turn in the bone&apos;s own frame.</source>
        <translation>视为骨骼自身坐标系中的附加位移和旋转。</translation>
    </message>
    <message>
        <source>The hinge&apos;s two axes are in this bone&apos;s frame; with none, in the flap&apos;s own.</source>
        <translation>铰链的两个轴位于此骨骼的坐标系中；未设置时位于翻板自身的坐标系中。</translation>
    </message>
    <message>
        <source>The version of the engine that built the set. For a new set it is unknown; copy it from one of the game&apos;s.</source>
        <translation>构建该集合的引擎版本。新集合的版本未知，请从游戏自带的集合中复制。</translation>
    </message>
    <message>
        <source>Whether the socket is the target&apos;s parent. Bone operations keep it right.</source>
        <translation>插槽是否为目标的父级。骨骼操作会使其保持正确。</translation>
    </message>
    <message>
        <source>The game&apos;s tools work this out from the corners. Rigsmith leaves it as it is, and the preview ignores it.</source>
        <translation>游戏的工具由各顶点算出此值。Rigsmith 不改动它，预览也会忽略它。</translation>
    </message>
    <message>
        <source>Whether the target is read. Off leaves only the fixed part.</source>
        <translation>是否读取目标。关闭后只保留固定部分。</translation>
    </message>
    <message>
        <source>Part of a further operation whose maths is unknown, so the preview leaves it out.</source>
        <translation>属于一项算法未知的附加运算，预览会略去它。</translation>
    </message>
    <message>
        <source>The game&apos;s tools work this out from the expression. Rigsmith leaves it as it is, and the preview ignores it.</source>
        <translation>游戏的工具由表达式算出此值。Rigsmith 不改动它，预览也会忽略它。</translation>
    </message>
    <message>
        <source>Its limits, and what is worked out ahead.</source>
        <translation>它的限制，以及预先算出的内容。</translation>
    </message>
    <message>
        <source>Taken as: the movement is added to the animated position, and not to that at rest.</source>
        <translation>理解为：位移加在动画位置上，而非静止位置上。</translation>
    </message>
    <message>
        <source>Uncertain: read as the stiffness of the slide, and in the older blobs of the swing too.</source>
        <translation>不确定：理解为滑动的刚度；在较早的数据块中也是摆动的刚度。</translation>
    </message>
    <message>
        <source>Swings and slides a bone under gravity and wind.</source>
        <translation>使骨骼在重力和风的作用下摆动和滑动。</translation>
    </message>
    <message>
        <source>How many bones of its chain lie above it, simulated or not.</source>
        <translation>链中位于它上方的骨骼数，无论是否模拟。</translation>
    </message>
    <message>
        <source>Probably filled in by the game. The preview ignores it.</source>
        <translation>很可能由游戏填写。预览会忽略它。</translation>
    </message>
    <message>
        <source>What it collides with is unknown, so the preview ignores it.</source>
        <translation>不知道它与什么碰撞，因此预览会忽略它。</translation>
    </message>
    <message>
        <source>Not used.</source>
        <translation>未使用。</translation>
    </message>
    <message>
        <source>Which of the game&apos;s solvers runs it. The preview has only one.</source>
        <translation>由游戏的哪个求解器运行。预览只有一个。</translation>
    </message>
    <message>
        <source>Taken as the direction, in the bone&apos;s frame, in which its weight hangs.</source>
        <translation>视为骨骼坐标系中其重物悬挂的方向。</translation>
    </message>
    <message>
        <source>Settings for the whole cloth or for each particle. Which is which is unknown, so the preview ignores them.</source>
        <translation>整块布料或每个粒子的设置。各项含义未知，因此预览会忽略它们。</translation>
    </message>
    <message>
        <source>The data of the game&apos;s own solver, in an unknown layout.</source>
        <translation>游戏自身求解器的数据，布局未知。</translation>
    </message>
    <message>
        <source>One setting of the cloth.</source>
        <translation>布料的一项设置。</translation>
    </message>
    <message>
        <source>Whether it applies.</source>
        <translation>是否生效。</translation>
    </message>
    <message>
        <source>One value for all particles.</source>
        <translation>所有粒子共用的值。</translation>
    </message>
    <message>
        <source>Whether that value is used in place of the list.</source>
        <translation>是否用该值代替列表。</translation>
    </message>
    <message>
        <source>A value for each particle.</source>
        <translation>每个粒子一个值。</translation>
    </message>
    <message>
        <source>A bone that carries particles.</source>
        <translation>承载粒子的骨骼。</translation>
    </message>
    <message>
        <source>Where the bone is turned: taken as the angle about its Z from its tip to the point that stays clear.</source>
        <translation>旋转骨骼时：视为从末端到需避开的点绕其 Z 轴的角度。</translation>
    </message>
    <message>
        <source>The pose drivers that Reflex modifiers use; 0 for none.</source>
        <translation>Reflex 修改器使用的姿势驱动器；0 表示无。</translation>
    </message>
    <message>
        <source>Breakpoint&apos;s setting for how the surroundings affect the bone. The preview ignores it.</source>
        <translation>Breakpoint 中环境对骨骼影响的设置。预览会忽略它。</translation>
    </message>
    <message>
        <source>The file calls this bone %1, but its hash is that of %2, and the game goes by the hash. Renaming it changes the hash, which breaks the animations and meshes that use the bone.</source>
        <translation>文件把这根骨骼称为 %1，但它的哈希属于 %2，而游戏以哈希为准。重命名会改变哈希，使用到它的动画和网格将会失效。</translation>
    </message>
    <message>
        <source>Keep the hash and call it %1</source>
        <translation>保留哈希并称为 %1</translation>
    </message>
    <message numerus="yes">
        <source>%n place(s) are spelled as an earlier Rigsmith wrote them, which the toolkit may not import. The first is %1.</source>
        <translation>
            <numerusform>有 %n 处使用了旧版 Rigsmith 的写法，工具包可能无法导入。第一处是 %1。</numerusform>
        </translation>
    </message>
    <message>
        <source>Update the spelling</source>
        <translation>更新写法</translation>
    </message>
    <message>
        <source>The Physics on %1 runs before that of the link above it, which changes how the chain moves. The games&apos; own run from root to tip.</source>
        <translation>%1 的物理先于上方的链节运行，这会改变链的运动。游戏自带的链都从根部到末端运行。</translation>
    </message>
    <message>
        <source>Order the links from root to tip</source>
        <translation>将链节按根部到末端排序</translation>
    </message>
    <message numerus="yes">
        <source>%n Physics record(s) place their parent where this base skeleton does not. They were made for another body, or without one.</source>
        <translation>
            <numerusform>有 %n 条 Physics 记录中父级的位置与此基础骨架不符。它们是为另一具身体或在没有身体时制作的。</numerusform>
        </translation>
    </message>
    <message>
        <source>Fit them to this base</source>
        <translation>使其适配此基础骨架</translation>
    </message>
    <message>
        <source>%1 is set, which was part of a reported crash in Unity. Link the capsules through CommonData instead.</source>
        <translation>已设置 %1，有报告称它与 Unity 的一次崩溃有关。请改用 CommonData 关联胶囊体。</translation>
    </message>
    <message>
        <source>Clear it</source>
        <translation>清除</translation>
    </message>
    <message>
        <source>Other fields refer to the items of %1 by their place, so this would change what they mean. Edit the item instead, or add and remove at the end.</source>
        <translation>其他字段按位置引用 %1 的各项，此操作会改变其含义。请改为编辑该项，或只在末尾添加和移除。</translation>
    </message>
    <message>
        <source>Rigsmith does not know %1. If other fields refer to its items by their place, this changes what they mean.</source>
        <translation>Rigsmith 不了解 %1。如果其他字段按位置引用其中各项，此操作会改变其含义。</translation>
    </message>
    <message>
        <source>%1 still names a removed bone. It stays, since other data may count on the places in that list.</source>
        <translation>%1 仍指向已移除的骨骼。它被保留，因为其他数据可能依赖该列表中的位置。</translation>
    </message>
    <message>
        <source>A Physics record stores where its parent is on the body. No base skeleton is loaded, so that is a guess. Load the base, and Problems will offer to correct it.</source>
        <translation>Physics 记录会保存其父级在身体上的位置。尚未加载基础骨架，因此这是猜测。加载基础骨架后，“问题”面板会提供修正。</translation>
    </message>
    <message>
        <source>%1 beside the config gave no pivots, so every bone is at the origin. %2</source>
        <translation>配置旁的 %1 未提供枢轴点，因此所有骨骼都在原点。%2</translation>
    </message>
    <message>
        <source>The script that starts on this line lacks its closing bracket.</source>
        <translation>从此行开始的脚本缺少右括号。</translation>
    </message>
    <message>
        <source>skeletonBones of %1 has a name made by __EVAL, which is not run. Write the name out.</source>
        <translation>%1 的 skeletonBones 中有由 __EVAL 生成的名称，而它不会被执行。请直接写出名称。</translation>
    </message>
    <message>
        <source>Pairs of empty names in skeletonBones were passed over: %1 in all.</source>
        <translation>已跳过 skeletonBones 中的空名称对：共 %1 个。</translation>
    </message>
    <message>
        <source>Only colour, normal, occlusion and emission textures are kept from this format, and not: %1.</source>
        <translation>此格式只保留颜色、法线、遮蔽和自发光纹理，不保留：%1。</translation>
    </message>
    <message>
        <source>The default weights of these shape keys are unclear, and were taken as 0: %1.</source>
        <translation>这些形态键的默认权重不明确，已按 0 处理：%1。</translation>
    </message>
    <message>
        <source>This kind of file is not supported. Open it in Blender, and export it as GLB or FBX.</source>
        <translation>不支持此类文件。请在 Blender 中打开，并导出为 GLB 或 FBX。</translation>
    </message>
    <message>
        <source>This FBX is older than version 7 (2011). Export it again as a newer FBX, or as GLB.</source>
        <translation>此 FBX 早于版本 7（2011）。请重新导出为较新的 FBX 或 GLB。</translation>
    </message>
    <message>
        <source>The file cannot be read as a model: it is damaged, cut short, or in a form of %1 that is not supported. Export it again as GLB or FBX.</source>
        <translation>无法把该文件读作模型：它已损坏、被截断，或属于不受支持的 %1 形式。请重新导出为 GLB 或 FBX。</translation>
    </message>
    <message>
        <source>Reading stopped at byte %1.</source>
        <translation>读取在第 %1 字节处停止。</translation>
    </message>
    <message>
        <source>Only glTF, FBX and BVH are fully supported. From this file come the joints that its meshes are bound to; check the up axis and the scale.</source>
        <translation>只有 glTF、FBX 和 BVH 得到完整支持。从此文件中只取其网格绑定的关节；请检查向上轴和缩放。</translation>
    </message>
    <message>
        <source>Joints with no name or a repeated one had their number added: %1 in all.</source>
        <translation>没有名称或名称重复的关节已加上编号：共 %1 个。</translation>
    </message>
    <message>
        <source>The joints have no offsets, so their places were taken from the first frame.</source>
        <translation>关节没有偏移，因此位置取自第一帧。</translation>
    </message>
    <message>
        <source>Anvil&apos;s bones have no scale, so the scale channels were left out.</source>
        <translation>Anvil 的骨骼没有缩放，因此已略去缩放通道。</translation>
    </message>
    <message>
        <source>The zero pose is not that of a body, so the skeleton rests in a frame of the motion.</source>
        <translation>零姿势不是人体姿势，因此骨架以动作中的一帧作为静止姿势。</translation>
    </message>
    <message>
        <source>The names are not UTF-8, and were read as Shift-JIS. Their hashes are of the UTF-8.</source>
        <translation>名称不是 UTF-8，已按 Shift-JIS 读取。哈希按 UTF-8 计算。</translation>
    </message>
    <message>
        <source>The names are not UTF-8, and were read as Latin-1. If they look wrong, save the file as UTF-8.</source>
        <translation>名称不是 UTF-8，已按 Latin-1 读取。如果显示有误，请将文件另存为 UTF-8。</translation>
    </message>
    <message>
        <source>The BVH file ends where it needs %1.</source>
        <translation>BVH 文件在需要%1的地方结束了。</translation>
    </message>
    <message>
        <source>The BVH file has &quot;%1&quot; where it needs %2.</source>
        <translation>BVH 文件在需要%2的地方出现了“%1”。</translation>
    </message>
    <message>
        <source>A joint&apos;s name may have %1 bytes at most.</source>
        <translation>关节名称最多 %1 字节。</translation>
    </message>
    <message>
        <source>a number of channels from 0 to %1</source>
        <translation>0 到 %1 的通道数</translation>
    </message>
    <message>
        <source>a channel such as Xrotation</source>
        <translation>Xrotation 之类的通道</translation>
    </message>
    <message>
        <source>A BVH file may have %1 joints at most.</source>
        <translation>BVH 文件最多可有 %1 个关节。</translation>
    </message>
    <message>
        <source>OFFSET, JOINT, End Site or }</source>
        <translation>OFFSET、JOINT、End Site 或 }</translation>
    </message>
    <message>
        <source>Frame %1 does not have the %2 numbers that the joints&apos; channels need.</source>
        <translation>第 %1 帧没有关节通道所需的 %2 个数。</translation>
    </message>
    <message>
        <source>The clip has more than 8 million joint poses. Cut it shorter.</source>
        <translation>片段的关节姿势超过 800 万个。请将其剪短。</translation>
    </message>
    <message>
        <source>The last frame is cut short, and was left out.</source>
        <translation>最后一帧不完整，已略去。</translation>
    </message>
    <message>
        <source>The file says that it has %1 frames, but it has %2.</source>
        <translation>文件声称有 %1 帧，实际有 %2 帧。</translation>
    </message>
    <message>
        <source>The file gives no frame time, and is played at 30 frames a second.</source>
        <translation>文件未给出帧时长，按每秒 30 帧播放。</translation>
    </message>
    <message>
        <source>Modifiers and constraints are left out, since a GLB cannot hold them: %1 in all. A baked clip keeps their movement.</source>
        <translation>GLB 无法保存修改器和约束，因此已略去：共 %1 个。烘焙的片段会保留它们的运动。</translation>
    </message>
    <message>
        <source>Hidden meshes and materials are left out: %1.</source>
        <translation>已略去隐藏的网格和材质：%1。</translation>
    </message>
    <message>
        <source>These clips are left out: %1.</source>
        <translation>已略去这些片段：%1。</translation>
    </message>
    <message>
        <source>The clip %1 is left out. %2</source>
        <translation>已略去片段 %1。%2</translation>
    </message>
    <message>
        <source>This is not a valid glTF 2 file: %1. Export it again.</source>
        <translation>这不是有效的 glTF 2 文件：%1。请重新导出。</translation>
    </message>
    <message>
        <source>This is glTF %1, and only glTF 2 is read. Convert it, or export it again.</source>
        <translation>这是 glTF %1，只能读取 glTF 2。请转换或重新导出。</translation>
    </message>
    <message>
        <source>it is cut short at %1 bytes</source>
        <translation>它在 %1 字节处被截断</translation>
    </message>
    <message>
        <source>Its data file %1 was not found. Put it beside this file.</source>
        <translation>未找到其数据文件 %1。请把它放在此文件旁边。</translation>
    </message>
    <message>
        <source>its text is not in UTF-8</source>
        <translation>其文本不是 UTF-8</translation>
    </message>
    <message>
        <source>These settings of materials are not kept: %1.</source>
        <translation>不保留这些材质设置：%1。</translation>
    </message>
    <message>
        <source>%1 of the mesh %2 does not have an item for each vertex. Export the file again.</source>
        <translation>网格 %2 的 %1 并非每个顶点都有一项。请重新导出文件。</translation>
    </message>
    <message>
        <source>A triangle of the mesh %1 has the vertex %2, which is missing. Export the file again.</source>
        <translation>网格 %1 的一个三角形使用了不存在的顶点 %2。请重新导出文件。</translation>
    </message>
    <message>
        <source>The mesh or skin of node %1 is missing. Export the file again.</source>
        <translation>节点 %1 的网格或蒙皮缺失。请重新导出文件。</translation>
    </message>
    <message>
        <source>These meshes are not in the file&apos;s main scene, and are left out: %1.</source>
        <translation>这些网格不在文件的主场景中，已略去：%1。</translation>
    </message>
    <message>
        <source>These custom attributes are not kept: %1.</source>
        <translation>不保留这些自定义属性：%1。</translation>
    </message>
    <message>
        <source>Skin %1 has fewer bind matrices than joints. Export the file again.</source>
        <translation>蒙皮 %1 的绑定矩阵少于关节数。请重新导出文件。</translation>
    </message>
    <message>
        <source>The figure is about %1 m tall. A scale of %2 would make it a person&apos;s size.</source>
        <translation>该人物高约 %1 米。缩放设为 %2 可使其与真人一样大。</translation>
    </message>
    <message>
        <source>The figure does not stand upright. Set the up axis to %1.</source>
        <translation>该人物没有直立。请把向上轴设为 %1。</translation>
    </message>
    <message>
        <source>It was made for another skeleton, so only its rotations are played.</source>
        <translation>它是为另一副骨架制作的，因此只播放旋转。</translation>
    </message>
    <message>
        <source>The file has no armatures to choose among.</source>
        <translation>文件中没有可供选择的骨架。</translation>
    </message>
    <message>
        <source>The file has no armature %1. It holds: %2.</source>
        <translation>文件中没有骨架 %1。它包含：%2。</translation>
    </message>
    <message>
        <source>All of the file&apos;s armatures were taken, though one can be chosen: %1.</source>
        <translation>已取用文件中的全部骨架，也可以只选一个：%1。</translation>
    </message>
    <message>
        <source>The file&apos;s joints are posed. The bind pose was taken, in which its meshes were modelled; the other can be chosen.</source>
        <translation>文件中的关节已摆过姿势。已采用建模时的绑定姿势；也可以选择另一种。</translation>
    </message>
    <message>
        <source>Joints whose names repeat were given a suffix, since the game tells bones apart by name: %1.</source>
        <translation>游戏按名称区分骨骼，因此重名的关节已加上后缀：%1。</translation>
    </message>
    <message>
        <source>The keys of the clip %1 are not in order of time. Export the file again.</source>
        <translation>片段 %1 的关键帧未按时间排序。请重新导出文件。</translation>
    </message>
    <message>
        <source>The clip %1 was left out: a clip may hold 8 million joint poses.</source>
        <translation>已略去片段 %1：一个片段最多可有 800 万个关节姿势。</translation>
    </message>
    <message>
        <source>Only the joints&apos; movement is kept, and not that of shape keys, sizes or other objects, in: %1.</source>
        <translation>以下片段只保留关节的运动，不保留形态键、大小或其他物体的运动：%1。</translation>
    </message>
    <message>
        <source>These images were not found, and are left out: %1. Put them beside the model.</source>
        <translation>未找到这些图像，已略去：%1。请把它们放在模型旁边。</translation>
    </message>
    <message>
        <source>These images are damaged or in a format such as DDS, and are left out: %1. Save them as PNG.</source>
        <translation>这些图像已损坏或属于 DDS 等格式，已略去：%1。请另存为 PNG。</translation>
    </message>
    <message>
        <source>The file has no armature, so its empty objects were taken as joints: %1 in all.</source>
        <translation>文件没有骨架，因此把其中的空物体当作关节：共 %1 个。</translation>
    </message>
    <message>
        <source>These names start or end with a space, which counts in their hashes, so their bones are known by hash alone: %1.</source>
        <translation>这些名称以空格开头或结尾，而空格计入哈希，因此对应骨骼只以哈希标识：%1。</translation>
    </message>
    <message>
        <source>These names are not in UTF-8, and have lost letters. Rename their joints: %1.</source>
        <translation>这些名称不是 UTF-8，已丢失部分字符。请重命名这些关节：%1。</translation>
    </message>
    <message>
        <source>Shape keys (morph targets) were baked at their default weights, and are not kept: %1.</source>
        <translation>形态键（变形目标）已按默认权重烘焙，不再保留：%1。</translation>
    </message>
    <message>
        <source>Loose edges and points are left out of: %1.</source>
        <translation>已略去以下网格中孤立的边和点：%1。</translation>
    </message>
    <message>
        <source>These meshes lost weights for joints that are not in the file&apos;s hierarchy: %1.</source>
        <translation>这些网格丢失了不在文件层级中的关节的权重：%1。</translation>
    </message>
    <message>
        <source>UVs or colours that are not finite were set to 0 in: %1.</source>
        <translation>以下网格中非有限的 UV 或颜色已设为 0：%1。</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 及另外 %2 个</translation>
    </message>
    <message>
        <source>Hips</source>
        <translation>髋部</translation>
    </message>
    <message>
        <source>Spine</source>
        <translation>脊柱</translation>
    </message>
    <message>
        <source>Neck</source>
        <translation>颈部</translation>
    </message>
    <message>
        <source>Head</source>
        <translation>头部</translation>
    </message>
    <message>
        <source>Clavicle</source>
        <translation>锁骨</translation>
    </message>
    <message>
        <source>Upper arm</source>
        <translation>上臂</translation>
    </message>
    <message>
        <source>Forearm</source>
        <translation>前臂</translation>
    </message>
    <message>
        <source>Hand</source>
        <translation>手</translation>
    </message>
    <message>
        <source>Thigh</source>
        <translation>大腿</translation>
    </message>
    <message>
        <source>Shin</source>
        <translation>小腿</translation>
    </message>
    <message>
        <source>Foot</source>
        <translation>脚</translation>
    </message>
    <message>
        <source>Toes</source>
        <translation>脚趾</translation>
    </message>
    <message>
        <source>Thumb</source>
        <translation>拇指</translation>
    </message>
    <message>
        <source>Index finger</source>
        <translation>食指</translation>
    </message>
    <message>
        <source>Middle finger</source>
        <translation>中指</translation>
    </message>
    <message>
        <source>Ring finger</source>
        <translation>无名指</translation>
    </message>
    <message>
        <source>Little finger</source>
        <translation>小指</translation>
    </message>
    <message>
        <source>%1, left</source>
        <translation>左%1</translation>
    </message>
    <message>
        <source>%1, right</source>
        <translation>右%1</translation>
    </message>
    <message>
        <source>The bone for %1 must be a name in quotes, or null.</source>
        <translation>%1 对应的骨骼必须是带引号的名称或 null。</translation>
    </message>
    <message>
        <source>This is not valid JSON: %1.</source>
        <translation>这不是有效的 JSON：%1。</translation>
    </message>
    <message>
        <source>The file has no &quot;pairs&quot;. Start from what map --json prints.</source>
        <translation>文件中没有 &quot;pairs&quot;。请以 map --json 的输出为起点。</translation>
    </message>
    <message>
        <source>hips</source>
        <translation>髋部</translation>
    </message>
    <message>
        <source>spine</source>
        <translation>脊柱</translation>
    </message>
    <message>
        <source>head</source>
        <translation>头部</translation>
    </message>
    <message>
        <source>left arm</source>
        <translation>左臂</translation>
    </message>
    <message>
        <source>right arm</source>
        <translation>右臂</translation>
    </message>
    <message>
        <source>left leg</source>
        <translation>左腿</translation>
    </message>
    <message>
        <source>right leg</source>
        <translation>右腿</translation>
    </message>
    <message>
        <source>No partner was found for: %1.</source>
        <translation>以下部位未找到配对：%1。</translation>
    </message>
    <message>
        <source>These pairs are a guess: %1.</source>
        <translation>这些配对是猜测：%1。</translation>
    </message>
    <message>
        <source>Which finger is which is a guess.</source>
        <translation>各手指的对应关系是推测的。</translation>
    </message>
    <message>
        <source>Joints without a bone: %1 of %2.</source>
        <translation>没有骨骼的关节：%2 个中的 %1 个。</translation>
    </message>
    <message>
        <source>It is bound by meaning, so export it again for the game.</source>
        <translation>它是按含义绑定的，用于游戏前请重新导出。</translation>
    </message>
    <message>
        <source>%1 joints have no bone, and follow the one above.</source>
        <translation>有 %1 个关节没有骨骼，会跟随上级关节。</translation>
    </message>
    <message>
        <source>These joints have no bone, and follow the one above: %1.</source>
        <translation>这些关节没有骨骼，会跟随上级关节：%1。</translation>
    </message>
    <message>
        <source>No joint of the clip %1 has a bone in this skeleton, by its name or as part of a body. Pair them in the bone map, or import the clip&apos;s own skeleton.</source>
        <translation>片段 %1 的关节无论按名称还是按身体部位，都在此骨架中找不到骨骼。请在骨骼映射中配对，或导入片段自己的骨架。</translation>
    </message>
    <message>
        <source>The file stores no offset, so the preview keeps the one that the bone has at rest.</source>
        <translation>文件没有保存偏移，因此预览保持骨骼静止时的偏移。</translation>
    </message>
    <message>
        <source>Before Unity the wiki says that this gravity mode uses OwnGravity. The preview takes it in the bone&apos;s frame.</source>
        <translation>据 wiki 所述，在 Unity 之前此重力模式使用 OwnGravity。预览按骨骼的坐标系处理它。</translation>
    </message>
    <message>
        <source>CenterOfMass is too large for a distance, so the preview takes it as the mass.</source>
        <translation>CenterOfMass 作为距离过大，因此预览把它当作质量。</translation>
    </message>
    <message>
        <source>What the Maths fields do is unknown, so the preview leaves them out.</source>
        <translation>Maths 字段的作用未知，因此预览会略去它们。</translation>
    </message>
    <message>
        <source>A target that has no bone is passed over, as in the game.</source>
        <translation>没有骨骼的目标会被跳过，与游戏一致。</translation>
    </message>
    <message>
        <source>The file is not in Unicode and names no code page that fits, so it was read as %1. Accented letters may show wrongly; the bytes are kept.</source>
        <translation>文件不是 Unicode，也未声明合适的代码页，因此按 %1 读取。非英文字母可能显示有误；字节会原样保留。</translation>
    </message>
    <message>
        <source>Physics moves none of the scene&apos;s meshes. Name the garment with --garment.</source>
        <translation>物理没有带动场景中的任何网格。请用 --garment 指定服装。</translation>
    </message>
    <message>
        <source>The scene has no body to measure against. Add its mesh.</source>
        <translation>场景中没有可供测量的身体。请添加其网格。</translation>
    </message>
    <message>
        <source>No vertex of the garment is over 5 mm inside the body.</source>
        <translation>服装没有顶点陷入身体超过 5 毫米。</translation>
    </message>
    <message>
        <source>On average %1% of the garment is inside the body, by up to %2 mm. It is worst at %3 s.</source>
        <translation>平均有 %1% 的服装在身体内部，最深 %2 毫米。最严重处在 %3 秒。</translation>
    </message>
    <message>
        <source>It has none of the character&apos;s bones, so it is taken as it stands, facing +X.</source>
        <translation>它不含角色的任何骨骼，因此按原样使用，朝向 +X。</translation>
    </message>
    <message>
        <source>A mesh gives the ring its size, so --radius, --flare and --length go without --mesh.</source>
        <translation>网格决定链环的大小，因此 --radius、--flare 和 --length 不能与 --mesh 同用。</translation>
    </message>
    <message>
        <source>--material-id takes a material&apos;s name, = and its ID in decimal, not &quot;%1&quot;.</source>
        <translation>--material-id 需要材质名称、= 和十进制 ID，而不是“%1”。</translation>
    </message>
    <message>
        <source>There is no material %1. There are: %2.</source>
        <translation>没有材质 %1。现有：%2。</translation>
    </message>
    <message>
        <source>The toolkit&apos;s GLB holds no clips, so --for toolkit goes without --clip, --motion and --bake.</source>
        <translation>工具包的 GLB 不含动画片段，因此 --for toolkit 不能与 --clip、--motion 和 --bake 同用。</translation>
    </message>
    <message>
        <source>--material-id needs --for toolkit.</source>
        <translation>--material-id 需要 --for toolkit。</translation>
    </message>
    <message>
        <source>%1 takes a whole number, and not &quot;%2&quot;.</source>
        <translation>%1 需要整数，而不是“%2”。</translation>
    </message>
    <message>
        <source>This scene has no ported character.</source>
        <translation>此场景没有已移植的角色。</translation>
    </message>
    <message>
        <source>%1 lies beside it. Give it as --physics to use its springs.</source>
        <translation>%1 就在它旁边。用 --physics 指定它即可使用其弹簧。</translation>
    </message>
    <message>
        <source>What is on the clipboard cannot be read. Copy it again.</source>
        <translation>无法读取剪贴板内容。请重新复制。</translation>
    </message>
    <message>
        <source>The result was saved, but cannot be opened.</source>
        <translation>结果已保存，但无法打开。</translation>
    </message>
    <message>
        <source>Saved in %1. Its report.txt lists the steps left to do in the toolkit.</source>
        <translation>已保存到 %1。其中的 report.txt 列出了还需在工具包中完成的步骤。</translation>
    </message>
    <message>
        <source>Convert Physics</source>
        <translation>转换物理</translation>
    </message>
    <message>
        <source>The BallJoints become Reflex3 Physics. For which game?</source>
        <translation>BallJoint 将变为 Reflex3 Physics。用于哪个游戏？</translation>
    </message>
    <message>
        <source>The Reflex3 Physics becomes BallJoints. For which game?</source>
        <translation>Reflex3 Physics 将变为 BallJoint。用于哪个游戏？</translation>
    </message>
    <message>
        <source>Make Cloth</source>
        <translation>创建布料</translation>
    </message>
    <message>
        <source>A collision file was not saved.</source>
        <translation>有一个碰撞文件未保存。</translation>
    </message>
    <message>
        <source>Tune</source>
        <translation>调校</translation>
    </message>
    <message>
        <source>Models and Arma configs (*.glb *.gltf *.vrm *.pmx *.fbx *.bvh *.cfg);;All files (*)</source>
        <translation>模型和 Arma 配置 (*.glb *.gltf *.vrm *.pmx *.fbx *.bvh *.cfg);;所有文件 (*)</translation>
    </message>
    <message>
        <source>Models (*.glb *.gltf *.vrm *.pmx *.fbx);;All files (*)</source>
        <translation>模型 (*.glb *.gltf *.vrm *.pmx *.fbx);;所有文件 (*)</translation>
    </message>
    <message>
        <source>Add an item</source>
        <translation>添加一项</translation>
    </message>
    <message>
        <source>Add to %1</source>
        <translation>添加到 %1</translation>
    </message>
    <message>
        <source>Move or remove</source>
        <translation>移动或移除</translation>
    </message>
    <message>
        <source>Swings</source>
        <translation>摆动</translation>
    </message>
    <message>
        <source>Swing about %1</source>
        <translation>绕 %1 摆动</translation>
    </message>
    <message>
        <source>Weight at</source>
        <translation>重心距离</translation>
    </message>
    <message>
        <source>Friction</source>
        <translation>摩擦</translation>
    </message>
    <message>
        <source>Wind</source>
        <translation>风</translation>
    </message>
    <message>
        <source>Gravity</source>
        <translation>重力</translation>
    </message>
    <message>
        <source>Gravity factor</source>
        <translation>重力系数</translation>
    </message>
    <message>
        <source>Slides</source>
        <translation>滑动</translation>
    </message>
    <message>
        <source>Slide along %1</source>
        <translation>沿 %1 滑动</translation>
    </message>
    <message>
        <source>Spring</source>
        <translation>弹簧</translation>
    </message>
    <message>
        <source>Slide damping</source>
        <translation>滑动阻尼</translation>
    </message>
    <message>
        <source>Gravity bone</source>
        <translation>重力骨骼</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>形状</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>半径</translation>
    </message>
    <message>
        <source>Half length</source>
        <translation>半长</translation>
    </message>
    <message>
        <source>Half size</source>
        <translation>半尺寸</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>固定</translation>
    </message>
    <message>
        <source>Faces</source>
        <translation>面</translation>
    </message>
    <message>
        <source>Particles and parents</source>
        <translation>粒子及其父级</translation>
    </message>
    <message>
        <source>Colliders</source>
        <translation>碰撞体</translation>
    </message>
    <message>
        <source>Where each particle may go</source>
        <translation>各粒子的活动范围</translation>
    </message>
    <message>
        <source>Fixed to, with weights</source>
        <translation>固定到（含权重）</translation>
    </message>
    <message>
        <source>Takes</source>
        <translation>采用</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation>旋转</translation>
    </message>
    <message>
        <source>Position and rotation</source>
        <translation>位置和旋转</translation>
    </message>
    <message>
        <source>Targets, with weights</source>
        <translation>目标（含权重）</translation>
    </message>
    <message>
        <source>Keeps an offset</source>
        <translation>保持偏移</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>偏移</translation>
    </message>
    <message>
        <source>Blends local rotations</source>
        <translation>混合局部旋转</translation>
    </message>
    <message>
        <source>Toward its position (0)</source>
        <translation>朝向其位置 (0)</translation>
    </message>
    <message>
        <source>Along one of its axes</source>
        <translation>沿其某个轴</translation>
    </message>
    <message>
        <source>Toward its position (2)</source>
        <translation>朝向其位置 (2)</translation>
    </message>
    <message>
        <source>Axis that aims</source>
        <translation>瞄准轴</translation>
    </message>
    <message>
        <source>Axis that points up</source>
        <translation>朝上的轴</translation>
    </message>
    <message>
        <source>The world says what is up</source>
        <translation>由世界决定上方</translation>
    </message>
    <message>
        <source>Bone that says so</source>
        <translation>决定上方的骨骼</translation>
    </message>
    <message>
        <source>Up is</source>
        <translation>上方为</translation>
    </message>
    <message>
        <source>That axis</source>
        <translation>该轴</translation>
    </message>
    <message>
        <source>Spheres that push, with radii</source>
        <translation>推动的球体（含半径）</translation>
    </message>
    <message>
        <source>Limited opening</source>
        <translation>限制张角</translation>
    </message>
    <message>
        <source>Opens about</source>
        <translation>张开轴</translation>
    </message>
    <message>
        <source>Hangs along</source>
        <translation>下垂方向</translation>
    </message>
    <message>
        <source>Pivot</source>
        <translation>轴心</translation>
    </message>
    <message>
        <source>Fades with distance</source>
        <translation>随距离衰减</translation>
    </message>
    <message>
        <source>Fades to the side</source>
        <translation>向侧面衰减</translation>
    </message>
    <message>
        <source>Axes of the bone</source>
        <translation>轴所属骨骼</translation>
    </message>
    <message>
        <source>The bone is</source>
        <translation>骨骼被</translation>
    </message>
    <message>
        <source>Moved</source>
        <translation>移动</translation>
    </message>
    <message>
        <source>Turned</source>
        <translation>旋转</translation>
    </message>
    <message>
        <source>Angle from its tip</source>
        <translation>与末端的夹角</translation>
    </message>
    <message>
        <source>Volumes</source>
        <translation>体积</translation>
    </message>
    <message>
        <source>Effect</source>
        <translation>效果</translation>
    </message>
    <message>
        <source>Keeps out</source>
        <translation>挡在外</translation>
    </message>
    <message>
        <source>Keeps in</source>
        <translation>限在内</translation>
    </message>
    <message>
        <source>Radius, half length</source>
        <translation>半径、半长</translation>
    </message>
    <message>
        <source>Shift by</source>
        <translation>移动量</translation>
    </message>
    <message>
        <source>Turn by</source>
        <translation>旋转量</translation>
    </message>
    <message>
        <source>Set by Posing</source>
        <translation>通过摆姿设置</translation>
    </message>
    <message>
        <source>Second limb from</source>
        <translation>第二肢体起点</translation>
    </message>
    <message>
        <source>Limb from</source>
        <translation>肢体起点</translation>
    </message>
    <message>
        <source>To</source>
        <translation>到</translation>
    </message>
    <message>
        <source>Bones that are posed</source>
        <translation>被摆姿的骨骼</translation>
    </message>
    <message>
        <source>Poses</source>
        <translation>姿态</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>Its pose</source>
        <translation>对应姿态</translation>
    </message>
    <message>
        <source>Triangles of the second limb</source>
        <translation>第二肢体的三角形</translation>
    </message>
    <message>
        <source>Triangles of directions</source>
        <translation>方向三角形</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>距离</translation>
    </message>
    <message>
        <source>Angle of X axes</source>
        <translation>X 轴夹角</translation>
    </message>
    <message>
        <source>Angle of Y axes</source>
        <translation>Y 轴夹角</translation>
    </message>
    <message>
        <source>Angle of Z axes</source>
        <translation>Z 轴夹角</translation>
    </message>
    <message>
        <source>From none to full</source>
        <translation>从无到满</translation>
    </message>
    <message>
        <source>Measurements</source>
        <translation>测量</translation>
    </message>
    <message>
        <source>Measures</source>
        <translation>测量</translation>
    </message>
    <message>
        <source>The other way round</source>
        <translation>反向</translation>
    </message>
    <message>
        <source>Several give their</source>
        <translation>多项取其</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>乘积</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>平均值</translation>
    </message>
    <message>
        <source>Largest</source>
        <translation>最大值</translation>
    </message>
    <message>
        <source>Smallest</source>
        <translation>最小值</translation>
    </message>
    <message>
        <source>Reads</source>
        <translation>读取</translation>
    </message>
    <message>
        <source>Factors</source>
        <translation>系数</translation>
    </message>
    <message>
        <source>%1 follows its</source>
        <translation>%1 跟随其</translation>
    </message>
    <message>
        <source>Limit %1</source>
        <translation>限制 %1</translation>
    </message>
    <message>
        <source>Counts from its rest pose</source>
        <translation>从其静置姿态算起</translation>
    </message>
    <message>
        <source>Adds</source>
        <translation>附加</translation>
    </message>
    <message>
        <source>Counts from</source>
        <translation>起算点</translation>
    </message>
    <message>
        <source>Adds to the animation</source>
        <translation>叠加到动画</translation>
    </message>
    <message>
        <source>Bones that are shifted</source>
        <translation>被偏移的骨骼</translation>
    </message>
    <message>
        <source>Runs in turn</source>
        <translation>运行次序</translation>
    </message>
    <message>
        <source>Members</source>
        <translation>成员</translation>
    </message>
    <message>
        <source>Additive mode</source>
        <translation>叠加模式</translation>
    </message>
    <message>
        <source>Affect local transform</source>
        <translation>影响局部变换</translation>
    </message>
    <message>
        <source>Affect mask</source>
        <translation>影响掩码</translation>
    </message>
    <message>
        <source>Air friction</source>
        <translation>空气阻力</translation>
    </message>
    <message>
        <source>Align type</source>
        <translation>对齐类型</translation>
    </message>
    <message>
        <source>Associated bone</source>
        <translation>关联骨骼</translation>
    </message>
    <message>
        <source>Axis</source>
        <translation>轴</translation>
    </message>
    <message>
        <source>Axis alignment</source>
        <translation>对齐轴</translation>
    </message>
    <message>
        <source>Axis constraint</source>
        <translation>轴约束</translation>
    </message>
    <message>
        <source>Axis constraint type</source>
        <translation>铰链轴类型</translation>
    </message>
    <message>
        <source>Axis look at type</source>
        <translation>摆动轴类型</translation>
    </message>
    <message>
        <source>Axis magnitude</source>
        <translation>轴向幅度</translation>
    </message>
    <message>
        <source>Axis mask</source>
        <translation>轴掩码</translation>
    </message>
    <message>
        <source>Ball joint index</source>
        <translation>球关节索引</translation>
    </message>
    <message>
        <source>Ball joints</source>
        <translation>球关节</translation>
    </message>
    <message>
        <source>Barycentric data</source>
        <translation>重心坐标数据</translation>
    </message>
    <message>
        <source>Binary data</source>
        <translation>二进制数据</translation>
    </message>
    <message>
        <source>Biped</source>
        <translation>两足</translation>
    </message>
    <message>
        <source>Biped female</source>
        <translation>两足（女性）</translation>
    </message>
    <message>
        <source>Biped to biped</source>
        <translation>两足到两足</translation>
    </message>
    <message>
        <source>Blend weight</source>
        <translation>混合权重</translation>
    </message>
    <message>
        <source>Body part mapping</source>
        <translation>身体部位映射</translation>
    </message>
    <message>
        <source>Bone</source>
        <translation>骨骼</translation>
    </message>
    <message>
        <source>Bone ID</source>
        <translation>骨骼 ID</translation>
    </message>
    <message>
        <source>Bone in pose index</source>
        <translation>骨骼在姿态中的索引</translation>
    </message>
    <message>
        <source>Bone indices</source>
        <translation>骨骼索引</translation>
    </message>
    <message>
        <source>Bone modifier update mode</source>
        <translation>修改器更新模式</translation>
    </message>
    <message>
        <source>Bone name hashes</source>
        <translation>骨骼名称哈希</translation>
    </message>
    <message>
        <source>Bones</source>
        <translation>骨骼</translation>
    </message>
    <message>
        <source>Box</source>
        <translation>盒体</translation>
    </message>
    <message>
        <source>Box max</source>
        <translation>盒体上限</translation>
    </message>
    <message>
        <source>Box min</source>
        <translation>盒体下限</translation>
    </message>
    <message>
        <source>COM data</source>
        <translation>质心数据</translation>
    </message>
    <message>
        <source>Cannon</source>
        <translation>火炮</translation>
    </message>
    <message>
        <source>Capsule</source>
        <translation>胶囊体</translation>
    </message>
    <message>
        <source>Capsules</source>
        <translation>胶囊体</translation>
    </message>
    <message>
        <source>Carriagehitch</source>
        <translation>马车挂具</translation>
    </message>
    <message>
        <source>Center bone</source>
        <translation>中心骨骼</translation>
    </message>
    <message>
        <source>Center of mass</source>
        <translation>质心</translation>
    </message>
    <message>
        <source>Chain depth</source>
        <translation>链深度</translation>
    </message>
    <message>
        <source>Child bone count</source>
        <translation>后代骨骼数</translation>
    </message>
    <message>
        <source>Clamped rotation axis</source>
        <translation>受限旋转轴</translation>
    </message>
    <message>
        <source>Clamped rotation reference vector</source>
        <translation>受限旋转参考向量</translation>
    </message>
    <message>
        <source>Collision mode</source>
        <translation>碰撞模式</translation>
    </message>
    <message>
        <source>Collision radius</source>
        <translation>碰撞半径</translation>
    </message>
    <message>
        <source>Common</source>
        <translation>公共</translation>
    </message>
    <message>
        <source>Common data</source>
        <translation>公共数据</translation>
    </message>
    <message>
        <source>Cone</source>
        <translation>锥形</translation>
    </message>
    <message>
        <source>Connector elements</source>
        <translation>连接器元素</translation>
    </message>
    <message>
        <source>Connector index</source>
        <translation>连接器索引</translation>
    </message>
    <message>
        <source>Connectors</source>
        <translation>连接器</translation>
    </message>
    <message>
        <source>Constrained object</source>
        <translation>受约束对象</translation>
    </message>
    <message>
        <source>Constrained object parent bone handle</source>
        <translation>受约束对象父骨骼句柄</translation>
    </message>
    <message>
        <source>Constrained objects</source>
        <translation>受约束对象</translation>
    </message>
    <message>
        <source>Constraint ID</source>
        <translation>约束 ID</translation>
    </message>
    <message>
        <source>Constraint angle</source>
        <translation>限制角</translation>
    </message>
    <message>
        <source>Constraint angle type</source>
        <translation>限制角类型</translation>
    </message>
    <message>
        <source>Constraint associated bone</source>
        <translation>限制关联骨骼</translation>
    </message>
    <message>
        <source>Constraint mode</source>
        <translation>约束模式</translation>
    </message>
    <message>
        <source>Constraint scale</source>
        <translation>限制缩放</translation>
    </message>
    <message>
        <source>Constraint version</source>
        <translation>约束版本</translation>
    </message>
    <message>
        <source>Constraints</source>
        <translation>约束</translation>
    </message>
    <message>
        <source>Convex hull</source>
        <translation>凸包</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>自定义</translation>
    </message>
    <message>
        <source>Damping</source>
        <translation>阻尼</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>数据</translation>
    </message>
    <message>
        <source>Debug</source>
        <translation>调试</translation>
    </message>
    <message>
        <source>Default COM</source>
        <translation>默认质心</translation>
    </message>
    <message>
        <source>Default COM high body</source>
        <translation>默认上身质心</translation>
    </message>
    <message>
        <source>Delta max damping</source>
        <translation>上限阻尼区</translation>
    </message>
    <message>
        <source>Delta min damping</source>
        <translation>下限阻尼区</translation>
    </message>
    <message>
        <source>Dependencies bone IDs</source>
        <translation>依赖骨骼 ID</translation>
    </message>
    <message>
        <source>Double ball joints</source>
        <translation>双球关节</translation>
    </message>
    <message>
        <source>Effect ramp down max angle</source>
        <translation>衰减结束角度</translation>
    </message>
    <message>
        <source>Effect ramp down max distance</source>
        <translation>衰减结束距离</translation>
    </message>
    <message>
        <source>Effect ramp down min angle</source>
        <translation>衰减起始角度</translation>
    </message>
    <message>
        <source>Effect ramp down min distance</source>
        <translation>衰减起始距离</translation>
    </message>
    <message>
        <source>Enable</source>
        <translation>启用</translation>
    </message>
    <message>
        <source>Enable limit</source>
        <translation>启用限制</translation>
    </message>
    <message>
        <source>Enable pose driven wrinkles</source>
        <translation>启用姿态驱动皱纹</translation>
    </message>
    <message>
        <source>End angle</source>
        <translation>结束角度</translation>
    </message>
    <message>
        <source>Env influence</source>
        <translation>环境影响</translation>
    </message>
    <message>
        <source>Evaluation version</source>
        <translation>求值版本</translation>
    </message>
    <message>
        <source>External capsules</source>
        <translation>外部胶囊体</translation>
    </message>
    <message>
        <source>Facets</source>
        <translation>面片</translation>
    </message>
    <message>
        <source>Factor</source>
        <translation>系数</translation>
    </message>
    <message>
        <source>Fake centrifugal force</source>
        <translation>模拟离心力</translation>
    </message>
    <message>
        <source>First target</source>
        <translation>第一目标</translation>
    </message>
    <message>
        <source>Flip</source>
        <translation>翻转</translation>
    </message>
    <message>
        <source>Global gravity</source>
        <translation>全局重力</translation>
    </message>
    <message>
        <source>Global own gravity</source>
        <translation>全局自有重力</translation>
    </message>
    <message>
        <source>Global position</source>
        <translation>全局位置</translation>
    </message>
    <message>
        <source>Global rotation</source>
        <translation>全局旋转</translation>
    </message>
    <message>
        <source>Global value</source>
        <translation>全局值</translation>
    </message>
    <message>
        <source>Gravity associated bone</source>
        <translation>重力关联骨骼</translation>
    </message>
    <message>
        <source>Gravity axis</source>
        <translation>重力轴</translation>
    </message>
    <message>
        <source>Gravity mode</source>
        <translation>重力模式</translation>
    </message>
    <message>
        <source>Gravity node</source>
        <translation>重力节点</translation>
    </message>
    <message>
        <source>Gravity scale</source>
        <translation>重力比例</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>组</translation>
    </message>
    <message>
        <source>Group flags</source>
        <translation>分组标志</translation>
    </message>
    <message>
        <source>Half extent</source>
        <translation>半尺寸</translation>
    </message>
    <message>
        <source>Half extents</source>
        <translation>半尺寸</translation>
    </message>
    <message>
        <source>Has target</source>
        <translation>有目标</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高度</translation>
    </message>
    <message>
        <source>Hinge axis</source>
        <translation>铰链轴</translation>
    </message>
    <message>
        <source>Hinge local offset position</source>
        <translation>铰链局部偏移位置</translation>
    </message>
    <message>
        <source>Hinge local offset rotation</source>
        <translation>铰链局部偏移旋转</translation>
    </message>
    <message>
        <source>Hinge targets</source>
        <translation>铰链目标</translation>
    </message>
    <message>
        <source>Hitch</source>
        <translation>挂具</translation>
    </message>
    <message>
        <source>Hull</source>
        <translation>外壳</translation>
    </message>
    <message>
        <source>IK data</source>
        <translation>IK 数据</translation>
    </message>
    <message>
        <source>Index</source>
        <translation>索引</translation>
    </message>
    <message>
        <source>Inertia</source>
        <translation>惯性</translation>
    </message>
    <message>
        <source>Info</source>
        <translation>信息</translation>
    </message>
    <message>
        <source>Info optimized</source>
        <translation>预计算信息</translation>
    </message>
    <message>
        <source>Init transform</source>
        <translation>初始变换</translation>
    </message>
    <message>
        <source>Initial global position</source>
        <translation>初始全局位置</translation>
    </message>
    <message>
        <source>Initial global rotation</source>
        <translation>初始全局旋转</translation>
    </message>
    <message>
        <source>Initial local rotation euler</source>
        <translation>初始局部欧拉角</translation>
    </message>
    <message>
        <source>Initial offset</source>
        <translation>初始偏移</translation>
    </message>
    <message>
        <source>Initial target position</source>
        <translation>目标初始位置</translation>
    </message>
    <message>
        <source>Inverted</source>
        <translation>反转</translation>
    </message>
    <message>
        <source>Is double ball joint</source>
        <translation>是双球关节</translation>
    </message>
    <message>
        <source>Is enabled</source>
        <translation>已启用</translation>
    </message>
    <message>
        <source>Is gravity local</source>
        <translation>重力为局部</translation>
    </message>
    <message>
        <source>Keep initial offset</source>
        <translation>保持初始偏移</translation>
    </message>
    <message>
        <source>LOD</source>
        <translation>细节层级</translation>
    </message>
    <message>
        <source>Lag factor</source>
        <translation>滞后系数</translation>
    </message>
    <message>
        <source>Last bone length</source>
        <translation>末端骨骼长度</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>Limit arrays</source>
        <translation>限制数组</translation>
    </message>
    <message>
        <source>Limit info</source>
        <translation>限制信息</translation>
    </message>
    <message>
        <source>Limit max</source>
        <translation>限制上限</translation>
    </message>
    <message>
        <source>Limit min</source>
        <translation>限制下限</translation>
    </message>
    <message>
        <source>Linked bone</source>
        <translation>链接骨骼</translation>
    </message>
    <message>
        <source>Lite rag doll</source>
        <translation>轻量布娃娃</translation>
    </message>
    <message>
        <source>Lite ragdoll</source>
        <translation>轻量布娃娃</translation>
    </message>
    <message>
        <source>Local axis constraint</source>
        <translation>局部铰链轴</translation>
    </message>
    <message>
        <source>Local gravity</source>
        <translation>局部重力</translation>
    </message>
    <message>
        <source>Local gravity axis</source>
        <translation>局部重力轴</translation>
    </message>
    <message>
        <source>Local matrix</source>
        <translation>局部矩阵</translation>
    </message>
    <message>
        <source>Local own gravity</source>
        <translation>局部自有重力</translation>
    </message>
    <message>
        <source>Local pitch offset</source>
        <translation>局部俯仰偏移</translation>
    </message>
    <message>
        <source>Local position</source>
        <translation>局部位置</translation>
    </message>
    <message>
        <source>Local roll offset</source>
        <translation>局部滚转偏移</translation>
    </message>
    <message>
        <source>Local rotation</source>
        <translation>局部旋转</translation>
    </message>
    <message>
        <source>Local rotation axis</source>
        <translation>局部旋转轴</translation>
    </message>
    <message>
        <source>Local rotation offset</source>
        <translation>局部旋转偏移</translation>
    </message>
    <message>
        <source>Local transform</source>
        <translation>局部变换</translation>
    </message>
    <message>
        <source>Local yaw offset</source>
        <translation>局部偏航偏移</translation>
    </message>
    <message>
        <source>Look at alignment</source>
        <translation>注视对齐</translation>
    </message>
    <message>
        <source>Look at axis</source>
        <translation>注视轴</translation>
    </message>
    <message>
        <source>Look at bone</source>
        <translation>注视骨骼</translation>
    </message>
    <message>
        <source>Look at data skeleton definition default</source>
        <translation>默认注视骨架定义</translation>
    </message>
    <message>
        <source>Look at offset</source>
        <translation>注视偏移</translation>
    </message>
    <message>
        <source>Look at pos offset</source>
        <translation>注视位置偏移</translation>
    </message>
    <message>
        <source>Look at used axis</source>
        <translation>注视所用轴</translation>
    </message>
    <message>
        <source>Lower tangent</source>
        <translation>下切线</translation>
    </message>
    <message>
        <source>Mass</source>
        <translation>质量</translation>
    </message>
    <message>
        <source>Maths enable</source>
        <translation>启用运算</translation>
    </message>
    <message>
        <source>Maths maximum</source>
        <translation>运算最大值</translation>
    </message>
    <message>
        <source>Maths minimum</source>
        <translation>运算最小值</translation>
    </message>
    <message>
        <source>Maths offset rotation euler</source>
        <translation>运算欧拉角偏移</translation>
    </message>
    <message>
        <source>Maths target multiply</source>
        <translation>运算目标乘数</translation>
    </message>
    <message>
        <source>Max angle</source>
        <translation>最大角度</translation>
    </message>
    <message>
        <source>Max distance</source>
        <translation>最大距离</translation>
    </message>
    <message>
        <source>Max length</source>
        <translation>最大长度</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>最大值</translation>
    </message>
    <message>
        <source>Maximum range</source>
        <translation>范围上限</translation>
    </message>
    <message>
        <source>Measurement type</source>
        <translation>测量类型</translation>
    </message>
    <message>
        <source>Mechanical friction</source>
        <translation>机械摩擦</translation>
    </message>
    <message>
        <source>Min angle</source>
        <translation>最小角度</translation>
    </message>
    <message>
        <source>Min distance</source>
        <translation>最小距离</translation>
    </message>
    <message>
        <source>Min length</source>
        <translation>最小长度</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>最小值</translation>
    </message>
    <message>
        <source>Minimum range</source>
        <translation>范围下限</translation>
    </message>
    <message>
        <source>Minus</source>
        <translation>负</translation>
    </message>
    <message>
        <source>Mirror bone</source>
        <translation>镜像骨骼</translation>
    </message>
    <message>
        <source>Mirroring tag</source>
        <translation>镜像标记</translation>
    </message>
    <message>
        <source>Mirroring type</source>
        <translation>镜像类型</translation>
    </message>
    <message>
        <source>Mixing mode</source>
        <translation>混合模式</translation>
    </message>
    <message>
        <source>Modifiers</source>
        <translation>修改器</translation>
    </message>
    <message>
        <source>Multiply</source>
        <translation>乘数</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Neighbor bones</source>
        <translation>相邻骨骼</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>法线</translation>
    </message>
    <message>
        <source>Offset bone</source>
        <translation>偏移骨骼</translation>
    </message>
    <message>
        <source>Offset rotation euler</source>
        <translation>欧拉角偏移</translation>
    </message>
    <message>
        <source>Orientation bone</source>
        <translation>朝向骨骼</translation>
    </message>
    <message>
        <source>Orientation node</source>
        <translation>朝向节点</translation>
    </message>
    <message>
        <source>Outputs</source>
        <translation>输出</translation>
    </message>
    <message>
        <source>Own gravity</source>
        <translation>自有重力</translation>
    </message>
    <message>
        <source>Owner</source>
        <translation>所有者</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>Parent</source>
        <translation>父级</translation>
    </message>
    <message>
        <source>Parent bone ID</source>
        <translation>父骨骼 ID</translation>
    </message>
    <message>
        <source>Parent bone slot</source>
        <translation>父骨骼槽位</translation>
    </message>
    <message>
        <source>Parent index</source>
        <translation>父级索引</translation>
    </message>
    <message>
        <source>Parent transform</source>
        <translation>父级变换</translation>
    </message>
    <message>
        <source>Parent up axis</source>
        <translation>父级上方轴</translation>
    </message>
    <message>
        <source>Pelvis to biped</source>
        <translation>骨盆到两足</translation>
    </message>
    <message>
        <source>Pelvis to pelvis</source>
        <translation>骨盆到骨盆</translation>
    </message>
    <message>
        <source>Plane</source>
        <translation>平面</translation>
    </message>
    <message>
        <source>Pos offset</source>
        <translation>位置偏移</translation>
    </message>
    <message>
        <source>Pose ID</source>
        <translation>姿态 ID</translation>
    </message>
    <message>
        <source>Pose count</source>
        <translation>姿态数</translation>
    </message>
    <message>
        <source>Pose groups</source>
        <translation>姿态组</translation>
    </message>
    <message>
        <source>Pose indices</source>
        <translation>姿态索引</translation>
    </message>
    <message>
        <source>Pose set</source>
        <translation>姿态集</translation>
    </message>
    <message>
        <source>Position influence</source>
        <translation>位置影响</translation>
    </message>
    <message>
        <source>Position offset</source>
        <translation>位置偏移</translation>
    </message>
    <message>
        <source>Position unpack scale</source>
        <translation>位置解包比例</translation>
    </message>
    <message>
        <source>Pre skin transform</source>
        <translation>蒙皮前变换</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>属性</translation>
    </message>
    <message>
        <source>Quadruped</source>
        <translation>四足</translation>
    </message>
    <message>
        <source>Quads</source>
        <translation>四边面</translation>
    </message>
    <message>
        <source>Reference axis</source>
        <translation>参考轴</translation>
    </message>
    <message>
        <source>Reflex system</source>
        <translation>Reflex 系统</translation>
    </message>
    <message>
        <source>Reflex version</source>
        <translation>Reflex 版本</translation>
    </message>
    <message>
        <source>Reflex3 constraints</source>
        <translation>Reflex3 约束</translation>
    </message>
    <message>
        <source>Reins</source>
        <translation>缰绳</translation>
    </message>
    <message>
        <source>Rest length</source>
        <translation>静置长度</translation>
    </message>
    <message>
        <source>Roll bone type</source>
        <translation>扭转骨骼类型</translation>
    </message>
    <message>
        <source>Roll factor</source>
        <translation>扭转系数</translation>
    </message>
    <message>
        <source>Root bone</source>
        <translation>根骨骼</translation>
    </message>
    <message>
        <source>Root bone default local position</source>
        <translation>根骨骼默认局部位置</translation>
    </message>
    <message>
        <source>Root bone default local rotation</source>
        <translation>根骨骼默认局部旋转</translation>
    </message>
    <message>
        <source>Rot offset</source>
        <translation>旋转偏移</translation>
    </message>
    <message>
        <source>Rotation difference expensive</source>
        <translation>旋转差（高开销）</translation>
    </message>
    <message>
        <source>Rotation influence</source>
        <translation>旋转影响</translation>
    </message>
    <message>
        <source>Rotation offset</source>
        <translation>旋转偏移</translation>
    </message>
    <message>
        <source>Rotation pitch</source>
        <translation>俯仰旋转</translation>
    </message>
    <message>
        <source>Rotation roll</source>
        <translation>滚转旋转</translation>
    </message>
    <message>
        <source>Rotation yaw</source>
        <translation>偏航旋转</translation>
    </message>
    <message>
        <source>S motion data</source>
        <translation>SMotion 数据</translation>
    </message>
    <message>
        <source>Second radius</source>
        <translation>第二半径</translation>
    </message>
    <message>
        <source>Second target</source>
        <translation>第二目标</translation>
    </message>
    <message>
        <source>Shape type</source>
        <translation>形状类型</translation>
    </message>
    <message>
        <source>Skeleton hierarchy key</source>
        <translation>骨架层级键</translation>
    </message>
    <message>
        <source>Skeleton key</source>
        <translation>骨架键</translation>
    </message>
    <message>
        <source>Skeleton type</source>
        <translation>骨架类型</translation>
    </message>
    <message>
        <source>Skin bones</source>
        <translation>蒙皮骨骼</translation>
    </message>
    <message>
        <source>Skins</source>
        <translation>蒙皮</translation>
    </message>
    <message>
        <source>Slide</source>
        <translation>滑动</translation>
    </message>
    <message>
        <source>Slide X max</source>
        <translation>X 滑动上限</translation>
    </message>
    <message>
        <source>Slide X min</source>
        <translation>X 滑动下限</translation>
    </message>
    <message>
        <source>Slide Y max</source>
        <translation>Y 滑动上限</translation>
    </message>
    <message>
        <source>Slide Y min</source>
        <translation>Y 滑动下限</translation>
    </message>
    <message>
        <source>Slide Z max</source>
        <translation>Z 滑动上限</translation>
    </message>
    <message>
        <source>Slide Z min</source>
        <translation>Z 滑动下限</translation>
    </message>
    <message>
        <source>Slide info optimized</source>
        <translation>预计算滑动信息</translation>
    </message>
    <message>
        <source>Slide max</source>
        <translation>滑动上限</translation>
    </message>
    <message>
        <source>Slide min</source>
        <translation>滑动下限</translation>
    </message>
    <message>
        <source>Socket</source>
        <translation>基座</translation>
    </message>
    <message>
        <source>Socket bone slot</source>
        <translation>基座骨骼槽位</translation>
    </message>
    <message>
        <source>Socket is parent of target</source>
        <translation>基座是目标的父级</translation>
    </message>
    <message>
        <source>Socket rotation offset</source>
        <translation>基座旋转偏移</translation>
    </message>
    <message>
        <source>Solving priority</source>
        <translation>解算优先级</translation>
    </message>
    <message>
        <source>Sort depth</source>
        <translation>排序深度</translation>
    </message>
    <message>
        <source>Source axis</source>
        <translation>源轴</translation>
    </message>
    <message>
        <source>Source bone</source>
        <translation>源骨骼</translation>
    </message>
    <message>
        <source>Sphere</source>
        <translation>球体</translation>
    </message>
    <message>
        <source>Start angle</source>
        <translation>起始角度</translation>
    </message>
    <message>
        <source>Stiffness</source>
        <translation>刚度</translation>
    </message>
    <message>
        <source>Sub constraint</source>
        <translation>子约束</translation>
    </message>
    <message>
        <source>Swing</source>
        <translation>摆动</translation>
    </message>
    <message>
        <source>Swing Y max</source>
        <translation>Y 摆动上限</translation>
    </message>
    <message>
        <source>Swing Y min</source>
        <translation>Y 摆动下限</translation>
    </message>
    <message>
        <source>Swing Z max</source>
        <translation>Z 摆动上限</translation>
    </message>
    <message>
        <source>Swing Z min</source>
        <translation>Z 摆动下限</translation>
    </message>
    <message>
        <source>Swing axis</source>
        <translation>摆动轴</translation>
    </message>
    <message>
        <source>Swing info optimized</source>
        <translation>预计算摆动信息</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>目标</translation>
    </message>
    <message>
        <source>Target axes</source>
        <translation>目标轴</translation>
    </message>
    <message>
        <source>Target axis</source>
        <translation>目标轴</translation>
    </message>
    <message>
        <source>Target bone</source>
        <translation>目标骨骼</translation>
    </message>
    <message>
        <source>Target bone slot</source>
        <translation>目标骨骼槽位</translation>
    </message>
    <message>
        <source>Target initial effect</source>
        <translation>目标初始效果</translation>
    </message>
    <message>
        <source>Target modifier result</source>
        <translation>目标修改器结果</translation>
    </message>
    <message>
        <source>Target set</source>
        <translation>已设目标</translation>
    </message>
    <message>
        <source>Targets</source>
        <translation>目标</translation>
    </message>
    <message>
        <source>Technology</source>
        <translation>技术</translation>
    </message>
    <message>
        <source>Transform</source>
        <translation>变换</translation>
    </message>
    <message>
        <source>Translation</source>
        <translation>平移</translation>
    </message>
    <message>
        <source>Triangles</source>
        <translation>三角面</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>UNUSED wind noise</source>
        <translation>风噪声（未使用）</translation>
    </message>
    <message>
        <source>Unused pointer</source>
        <translation>未使用的指针</translation>
    </message>
    <message>
        <source>Up axis</source>
        <translation>向上轴</translation>
    </message>
    <message>
        <source>Up node</source>
        <translation>上方节点</translation>
    </message>
    <message>
        <source>Up node axis</source>
        <translation>上方节点轴</translation>
    </message>
    <message>
        <source>Up node control</source>
        <translation>上方节点控制</translation>
    </message>
    <message>
        <source>Up used axis</source>
        <translation>上方所用轴</translation>
    </message>
    <message>
        <source>Upper tangent</source>
        <translation>上切线</translation>
    </message>
    <message>
        <source>Use collision info</source>
        <translation>使用碰撞信息</translation>
    </message>
    <message>
        <source>Use global</source>
        <translation>使用全局值</translation>
    </message>
    <message>
        <source>Use gravity node</source>
        <translation>使用重力节点</translation>
    </message>
    <message>
        <source>Use initial offset</source>
        <translation>使用初始偏移</translation>
    </message>
    <message>
        <source>Use local transform</source>
        <translation>使用局部变换</translation>
    </message>
    <message>
        <source>Use modified bone matrix</source>
        <translation>使用修改后的骨骼矩阵</translation>
    </message>
    <message>
        <source>Use position</source>
        <translation>使用位置</translation>
    </message>
    <message>
        <source>Use rotation</source>
        <translation>使用旋转</translation>
    </message>
    <message>
        <source>Use slide</source>
        <translation>使用滑动</translation>
    </message>
    <message>
        <source>Use swing</source>
        <translation>使用摆动</translation>
    </message>
    <message>
        <source>Use world as upnode</source>
        <translation>以世界为上方节点</translation>
    </message>
    <message>
        <source>Using angle clamp</source>
        <translation>限制角度</translation>
    </message>
    <message>
        <source>Using angle weight</source>
        <translation>按角度加权</translation>
    </message>
    <message>
        <source>Using distance weight</source>
        <translation>按距离加权</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>值</translation>
    </message>
    <message>
        <source>Vertex</source>
        <translation>顶点</translation>
    </message>
    <message>
        <source>Wagon</source>
        <translation>货车</translation>
    </message>
    <message>
        <source>Weaponref</source>
        <translation>武器参考</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>权重</translation>
    </message>
    <message>
        <source>Weight factor</source>
        <translation>重量系数</translation>
    </message>
    <message>
        <source>Weights</source>
        <translation>权重</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>Wind factor</source>
        <translation>风力系数</translation>
    </message>
    <message>
        <source>Wind random factor</source>
        <translation>风力随机系数</translation>
    </message>
    <message>
        <source>Wind scale</source>
        <translation>风力比例</translation>
    </message>
    <message>
        <source>World alignment</source>
        <translation>对齐世界</translation>
    </message>
    <message>
        <source>World to pelvis</source>
        <translation>世界到骨盆</translation>
    </message>
    <message>
        <source>World to world</source>
        <translation>世界到世界</translation>
    </message>
    <message>
        <source>Wrinkle category</source>
        <translation>皱纹类别</translation>
    </message>
    <message>
        <source>Wrinkle factor</source>
        <translation>皱纹系数</translation>
    </message>
    <message>
        <source>&amp;Garment</source>
        <translation>服装(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Panels</source>
        <translation>面板(&amp;P)</translation>
    </message>
    <message>
        <source>%1 was taken from &quot;%2&quot;.</source>
        <translation>%1 已从“%2”收回。</translation>
    </message>
    <message>
        <source>Keymap</source>
        <translation>键位方案</translation>
    </message>
    <message>
        <source>Rigsmith&apos;s keys</source>
        <translation>Rigsmith 键位</translation>
    </message>
    <message>
        <source>Blender&apos;s keys</source>
        <translation>Blender 键位</translation>
    </message>
    <message>
        <source>New key</source>
        <translation>新按键</translation>
    </message>
    <message>
        <source>No Key</source>
        <translation>不设按键</translation>
    </message>
    <message>
        <source>Reset All</source>
        <translation>全部重置</translation>
    </message>
    <message>
        <source>Click a command, and then press its new key.</source>
        <translation>点击一个命令，然后按下它的新按键。</translation>
    </message>
    <message>
        <source>%1 swings along its +%4, but its child %2 lies %3° off that axis.</source>
        <translation>%1 沿其 +%4 摆动，但其子级 %2 偏离该轴 %3°。</translation>
    </message>
    <message>
        <source>This is a file, and not a folder.</source>
        <translation>这是文件，不是文件夹。</translation>
    </message>
    <message>
        <source>The folder cannot be made. Choose another place.</source>
        <translation>无法创建该文件夹。请另选位置。</translation>
    </message>
    <message>
        <source>%1 has no known way for chains to collide, since only BallJoints do.</source>
        <translation>%1 没有已知的链碰撞方式，因为只有 BallJoint 会碰撞。</translation>
    </message>
    <message>
        <source>The file has no BallJoint to collide. Make a chain or a ring first.</source>
        <translation>文件中没有可碰撞的 BallJoint。请先创建链或环。</translation>
    </message>
    <message>
        <source>No part of a body is within the chains&apos; reach, so there are no capsules yet.</source>
        <translation>没有身体部位处于链的范围内，因此还没有胶囊体。</translation>
    </message>
    <message>
        <source>There is no body mesh, so the limbs were taken to be of average thickness.</source>
        <translation>没有身体网格，因此按平均粗细估计四肢。</translation>
    </message>
    <message>
        <source>No base skeleton is loaded, so the capsules are on the bones of a stand-in.</source>
        <translation>未载入基础骨架，因此胶囊体位于替身的骨骼上。</translation>
    </message>
    <message>
        <source>The body must be a mesh that is skinned to a biped&apos;s bones, so that it can move.</source>
        <translation>身体必须是蒙皮到两足骨骼上的网格，才能运动。</translation>
    </message>
    <message>
        <source>A ring of %1 chains of %2 links under %3.</source>
        <translation>%3 下的一个环，含 %1 条链，每条 %2 节。</translation>
    </message>
    <message>
        <source>With the ring the character has %1 bones, and the game allows %2. Use fewer chains or links.</source>
        <translation>加上环后角色有 %1 根骨骼，而游戏只允许 %2 根。请减少链或节的数量。</translation>
    </message>
    <message>
        <source>Reflex3 Physics that swings outward only, since it has no known collision. How it moves in the preview is our approximation.</source>
        <translation>只向外摆动的 Reflex3 Physics，因为它没有已知的碰撞。它在预览中的运动是我们的近似。</translation>
    </message>
    <message>
        <source>Hinges whose limits follow the legs, since the game has no BallJoints.</source>
        <translation>限位跟随腿部的 Hinge，因为该游戏没有 BallJoint。</translation>
    </message>
    <message>
        <source>BallJoints that collide with %1 capsules. How they collide in the preview is our approximation.</source>
        <translation>与 %1 个胶囊体碰撞的 BallJoint。它们在预览中的碰撞是我们的近似。</translation>
    </message>
    <message>
        <source>Rigid</source>
        <translation>刚性</translation>
    </message>
    <message>
        <source>The garment is %1 m from the body at its nearest. Model it on the body, and export both in the same unit and axes.</source>
        <translation>服装离身体最近也有 %1 米。请贴着身体建模，并以相同的单位和坐标轴导出两者。</translation>
    </message>
    <message>
        <source>%1% of the garment is inside the body at rest. Make it larger, and check that the body&apos;s file does not hold the garment or other clothes too.</source>
        <translation>静止时服装有 %1% 在身体内部。请把它放大，并检查身体文件中是否还含有该服装或其他衣物。</translation>
    </message>
    <message>
        <source>%1% of the garment is inside the body at rest, which physics cannot mend.</source>
        <translation>静止时服装有 %1% 在身体内部，物理无法修正。</translation>
    </message>
    <message>
        <source>The garment is in %1 loose pieces. Each follows the chains that are nearest to it.</source>
        <translation>服装由 %1 个分离的部分组成。每个部分跟随离它最近的链。</translation>
    </message>
    <message>
        <source>The base skeleton has no hips and chest to hang a garment on. Choose a whole character&apos;s.</source>
        <translation>基础骨架没有可悬挂服装的髋部和胸部。请选择完整角色的骨架。</translation>
    </message>
    <message>
        <source>Nothing of the garment hangs below the hips, and it is no cape. Dress is for skirts, coats and capes; for anything else, draw a chain and use Weights.</source>
        <translation>服装没有任何部分垂到髋部以下，也不是披风。“着装”适用于裙子、外套和披风；其他物品请绘制一条链并使用“权重”。</translation>
    </message>
    <message>
        <source>Import the LiteRagdoll and the BallJointCommonData file as new objects, with the IDs above.</source>
        <translation>将 LiteRagdoll 和 BallJointCommonData 文件作为新对象导入，使用上面的 ID。</translation>
    </message>
    <message>
        <source>Import addon.xml as a skeleton, and put its ID into the outfit&apos;s table, in the cell of an add-on that you can do without. Do not add a column.</source>
        <translation>将 addon.xml 作为骨架导入，并把它的 ID 填入服装表中某个可舍弃的附加件的单元格。不要添加列。</translation>
    </message>
    <message>
        <source>Put the new objects into every data file that holds a copy of that table.</source>
        <translation>把新对象放入每个含有该表副本的数据文件。</translation>
    </message>
    <message>
        <source>Import mesh.glb over the outfit&apos;s mesh, with the base and the add-on loaded. Each of its materials must be named by the game&apos;s Material ID.</source>
        <translation>在已载入基础骨架和附加件的情况下，导入 mesh.glb 以替换服装的网格。它的每个材质都必须以游戏的 Material ID 命名。</translation>
    </message>
    <message>
        <source>Made by Rigsmith for %1. All figures are from its preview; nothing here has been seen in a game.</source>
        <translation>由 Rigsmith 为 %1 生成。所有数字都来自其预览；这里的内容均未在游戏中见过。</translation>
    </message>
    <message>
        <source>Guessed or missed</source>
        <translation>推测或未达成的内容</translation>
    </message>
    <message>
        <source>What was made</source>
        <translation>生成的内容</translation>
    </message>
    <message>
        <source>IDs</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Left to do in the toolkit, as one modder reports it</source>
        <translation>仍需在工具包中完成的步骤（据一位模组作者所述）</translation>
    </message>
    <message>
        <source>This file is an input, and would be lost. Write to another folder.</source>
        <translation>此文件是输入文件，写入会使其丢失。请写到另一个文件夹。</translation>
    </message>
    <message>
        <source>The file has no bone %1, so that leg pushes no hinge.</source>
        <translation>文件中没有骨骼 %1，因此这条腿不会推动任何铰链。</translation>
    </message>
    <message>
        <source>The game was taken to be %1, from the base skeleton&apos;s fields.</source>
        <translation>根据基础骨架的字段，游戏被认定为 %1。</translation>
    </message>
    <message>
        <source>%1: at rest it hangs within %2 mm of its modelled shape. In the run its ends are on average %3 of its length from where they hang.</source>
        <translation>%1：静止时与建模形状相差不超过 %2 毫米。奔跑时，其末端与自然下垂位置的平均距离为其长度的 %3。</translation>
    </message>
    <message>
        <source>%1: up to %2 of its weight is on the thighs, and behind the knees up to %3 on the shins.</source>
        <translation>%1：最多 %2 的权重在大腿上；在膝后，最多 %3 在小腿上。</translation>
    </message>
    <message>
        <source>%1 hangs up to %2 mm from its modelled shape at rest.</source>
        <translation>静止时，%1 与建模形状最多相差 %2 毫米。</translation>
    </message>
    <message>
        <source>%1 flies up in the run, by %2 of its length. Try a calmer setting.</source>
        <translation>%1 在奔跑时飞起，幅度为其长度的 %2。请尝试更平静的设置。</translation>
    </message>
    <message>
        <source>Clipping: the mean share of the vertices that are over 5 mm deeper in the body than they were modelled.</source>
        <translation>穿模：比建模时多陷入身体 5 毫米以上的顶点的平均占比。</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>现在</translation>
    </message>
    <message>
        <source>Deepest</source>
        <translation>最深</translation>
    </message>
    <message>
        <source>The physics clips more than rigid cloth would: %1 of the vertices.</source>
        <translation>物理造成的穿模比刚性布料还多：占顶点的 %1。</translation>
    </message>
    <message>
        <source>%1 of the rigid clipping is left, where the aim was %2.</source>
        <translation>仍剩刚性穿模的 %1，而目标是 %2。</translation>
    </message>
    <message>
        <source>It is worst in %1, at %2 s, near %3.</source>
        <translation>最严重处在“%1”的 %2 秒，靠近 %3。</translation>
    </message>
    <message>
        <source>A ring has 2 to %1 chains of 1 to %2 links.</source>
        <translation>一个环有 2 到 %1 条链，每条 1 到 %2 节。</translation>
    </message>
    <message>
        <source>A ring needs a radius, a length of 1 cm or more, and a flare of at most 90°.</source>
        <translation>环需要半径、至少 1 厘米的长度，以及不超过 90° 的外张角。</translation>
    </message>
    <message>
        <source>The garment hangs in %1 loose pieces, which are more than the chains, so neighbours share a chain.</source>
        <translation>服装垂成 %1 个分离的部分，多于链的数量，因此相邻部分共用一条链。</translation>
    </message>
    <message>
        <source>The garment hangs in %1 panels, and each has chains of its own.</source>
        <translation>服装垂成 %1 片，每片都有自己的链。</translation>
    </message>
    <message>
        <source>Nothing of the garment hangs around the bone, so no ring fits. Check that it is modelled on the body, and in the same unit.</source>
        <translation>服装没有任何部分垂在该骨骼周围，因此无法放置环。请检查它是否贴着身体建模，且单位相同。</translation>
    </message>
    <message>
        <source>Only %1 of the %2 chains found cloth to lie on.</source>
        <translation>%2 条链中只有 %1 条找到了可贴附的布料。</translation>
    </message>
    <message>
        <source>%1 is the constraint&apos;s type, and each type has other fields. Add a constraint of the other type, and remove this one.</source>
        <translation>%1 是约束的类型，而每种类型的字段各不相同。请添加另一类型的约束，再移除这个。</translation>
    </message>
    <message>
        <source>A VRM&apos;s toon shading and expressions are not kept.</source>
        <translation>不保留 VRM 的卡通着色和表情。</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>no</source>
        <translation>否</translation>
    </message>
    <message>
        <source>Title: %1</source>
        <translation>标题：%1</translation>
    </message>
    <message>
        <source>Made by: %1</source>
        <translation>作者：%1</translation>
    </message>
    <message>
        <source>Copyright: %1</source>
        <translation>版权：%1</translation>
    </message>
    <message>
        <source>Based on: %1</source>
        <translation>基于：%1</translation>
    </message>
    <message>
        <source>Licence: %1</source>
        <translation>许可：%1</translation>
    </message>
    <message>
        <source>Who may use it: %1</source>
        <translation>允许的使用者：%1</translation>
    </message>
    <message>
        <source>Changing it: %1</source>
        <translation>修改：%1</translation>
    </message>
    <message>
        <source>Passing it on: %1</source>
        <translation>再分发：%1</translation>
    </message>
    <message>
        <source>Credit: %1</source>
        <translation>署名：%1</translation>
    </message>
    <message>
        <source>Commercial use: %1</source>
        <translation>商业用途：%1</translation>
    </message>
    <message>
        <source>Violent use: %1</source>
        <translation>暴力用途：%1</translation>
    </message>
    <message>
        <source>Sexual use: %1</source>
        <translation>性相关用途：%1</translation>
    </message>
    <message>
        <source>Political or religious use: %1</source>
        <translation>政治或宗教用途：%1</translation>
    </message>
    <message>
        <source>Antisocial or hateful use: %1</source>
        <translation>反社会或仇恨用途：%1</translation>
    </message>
    <message>
        <source>Further terms: %1</source>
        <translation>其他条款：%1</translation>
    </message>
    <message>
        <source>In the VRM&apos;s %1, the index %2 is out of range: there are %3 to choose from. Export the file again.</source>
        <translation>VRM 的 %1 中，索引 %2 超出范围：共有 %3 项。请重新导出文件。</translation>
    </message>
    <message>
        <source>The VRM has more than %1 entries in its %2. Remove some, and export it again.</source>
        <translation>VRM 的 %2 中条目超过 %1 个。请删除一些后重新导出。</translation>
    </message>
    <message>
        <source>Entries of its physics that name no node of the scene, or one that already swings, are left out: %1 in all.</source>
        <translation>其物理中未指向场景节点或指向已摆动节点的条目已略去，共 %1 个。</translation>
    </message>
    <message>
        <source>The model states these credits and terms, which are yours to judge: %1</source>
        <translation>模型声明了以下署名和条款，请自行判断：%1</translation>
    </message>
    <message>
        <source>The format has no kind %1 of these.</source>
        <translation>该格式中没有类型 %1。</translation>
    </message>
    <message>
        <source>It takes %1 corners, which are not whole triangles among the %2 that are left.</source>
        <translation>它占用 %1 个角点，在剩余的 %2 个中无法构成完整的三角形。</translation>
    </message>
    <message>
        <source>vertices</source>
        <translation>顶点</translation>
    </message>
    <message>
        <source>triangle corners</source>
        <translation>三角形角点</translation>
    </message>
    <message>
        <source>Their count is not a multiple of 3.</source>
        <translation>其数量不是 3 的倍数。</translation>
    </message>
    <message>
        <source>textures</source>
        <translation>纹理</translation>
    </message>
    <message>
        <source>materials</source>
        <translation>材质</translation>
    </message>
    <message>
        <source>They leave %1 triangle corners without a material.</source>
        <translation>有 %1 个三角形角点没有材质。</translation>
    </message>
    <message>
        <source>Vertex %1 is weighted to bone %2, which is out of range: there are %3.</source>
        <translation>顶点 %1 的权重指向骨骼 %2，超出范围：共有 %3 根。</translation>
    </message>
    <message>
        <source>The parents of %1 form a loop.</source>
        <translation>%1 的父级构成循环。</translation>
    </message>
    <message>
        <source>bones</source>
        <translation>骨骼</translation>
    </message>
    <message>
        <source>morphs</source>
        <translation>变形</translation>
    </message>
    <message>
        <source>display frames</source>
        <translation>显示框</translation>
    </message>
    <message>
        <source>rigid bodies</source>
        <translation>刚体</translation>
    </message>
    <message>
        <source>joints of rigid bodies</source>
        <translation>刚体的连接</translation>
    </message>
    <message>
        <source>header</source>
        <translation>文件头</translation>
    </message>
    <message>
        <source>This is no PMX file: it does not start with those letters. Save it as PMX 2.0.</source>
        <translation>这不是 PMX 文件：它不以这几个字母开头。请另存为 PMX 2.0。</translation>
    </message>
    <message>
        <source>This is PMX %1, and only 2.0 and 2.1 can be read. Save it as PMX 2.0.</source>
        <translation>这是 PMX %1，只能读取 2.0 和 2.1。请另存为 PMX 2.0。</translation>
    </message>
    <message>
        <source>Its encoding or the size of its indices is none that the format has.</source>
        <translation>其编码或索引大小不是该格式所允许的。</translation>
    </message>
    <message>
        <source>%1, number %2 of %3</source>
        <translation>%1，第 %2 项，共 %3 项</translation>
    </message>
    <message>
        <source>The PMX is damaged at byte %1 (%2). %3 Get the file again, or save it again from its editor.</source>
        <translation>PMX 在第 %1 字节处损坏（%2）。%3请重新获取文件，或在其编辑器中重新保存。</translation>
    </message>
    <message>
        <source>The file is cut short.</source>
        <translation>文件不完整。</translation>
    </message>
    <message>
        <source>A count of %1 does not fit the %2 bytes that are left: it is wrong, or the file is cut short.</source>
        <translation>数量 %1 与剩余的 %2 字节不符：数量有误，或文件不完整。</translation>
    </message>
    <message>
        <source>The PMX has too many %1: %2, where %3 can be read. Remove some in its editor.</source>
        <translation>PMX 的%1过多：有 %2 个，最多可读取 %3 个。请在其编辑器中删除一些。</translation>
    </message>
    <message>
        <source>The index %1 is out of range: there are %2 to choose from.</source>
        <translation>索引 %1 超出范围：共有 %2 项。</translation>
    </message>
    <message>
        <source>Of its physics, ballast and other bodies that swing no bone (%1) and joints that tie strands together (%2) are left out.</source>
        <translation>其物理中，配重等不带动骨骼的刚体（%1）以及连接各股的连接（%2）已略去。</translation>
    </message>
    <message>
        <source>Its soft bodies are left out.</source>
        <translation>其软体已略去。</translation>
    </message>
    <message>
        <source>A PMX&apos;s toon shading, sphere maps, outlines, morphs and IK are not kept.</source>
        <translation>不保留 PMX 的卡通着色、球面贴图、描边、变形和 IK。</translation>
    </message>
    <message>
        <source>Bones that only copy another bone were put under it: %1.</source>
        <translation>仅复制另一骨骼的骨骼已放到该骨骼之下：%1。</translation>
    </message>
    <message>
        <source>Its physics hold a number that is not finite, and are left out.</source>
        <translation>其物理含有非有限数值，已略去。</translation>
    </message>
    <message>
        <source>The toolkit finds a material by the game&apos;s Material ID, and these have none yet: %1.</source>
        <translation>工具包通过游戏的材质 ID 查找材质，而这些材质尚无 ID：%1。</translation>
    </message>
    <message>
        <source>Only the first UV set is kept of: %1.</source>
        <translation>以下网格只保留第一套 UV：%1。</translation>
    </message>
    <message>
        <source>Vertex colours are made white in: %1.</source>
        <translation>以下网格的顶点色被设为白色：%1。</translation>
    </message>
    <message>
        <source>Textures are left out, since the toolkit imports them by themselves: %1.</source>
        <translation>纹理不予导出，因为工具包会单独导入它们：%1。</translation>
    </message>
    <message>
        <source>This form of GLB is reported for Unity, Syndicate and Odyssey. Whether it suits %1 is unknown.</source>
        <translation>据报告，这种 GLB 适用于 Unity、Syndicate 和 Odyssey。是否适用于 %1 尚不清楚。</translation>
    </message>
    <message>
        <source>The meshes use %1 bones with their ancestors, and the game takes %2 in one mesh. Use fewer chains or links, or hide some meshes and export them by themselves.</source>
        <translation>这些网格连同祖先骨骼共使用 %1 根骨骼，而游戏中一个网格最多 %2 根。请减少链或节数，或隐藏部分网格并单独导出。</translation>
    </message>
    <message>
        <source>There are no UVs in %1, so a texture would show as one colour. Unwrap it in your modelling program.</source>
        <translation>%1 没有 UV，纹理只会显示为单一颜色。请在建模软件中展开 UV。</translation>
    </message>
    <message>
        <source>Some normals or tangents of %1 are zero or not numbers, which would stop the toolkit. The export for the toolkit replaces them.</source>
        <translation>%1 的部分法线或切线为零或不是数字，会使工具包中断。“为工具包导出”会替换它们。</translation>
    </message>
    <message>
        <source>The toolkit&apos;s GLB is a mesh on its bones, and there is no mesh. Add one first.</source>
        <translation>工具包的 GLB 是绑定在骨骼上的网格，而现在没有网格。请先添加一个。</translation>
    </message>
    <message>
        <source>The overall scale must be from %1 to %2.</source>
        <translation>整体缩放必须在 %1 到 %2 之间。</translation>
    </message>
    <message>
        <source>The shoulder width must be from %1 to %2.</source>
        <translation>肩宽必须在 %1 到 %2 之间。</translation>
    </message>
    <message>
        <source>The heel height must be from %1 to %2 metres.</source>
        <translation>鞋跟高度必须在 %1 到 %2 米之间。</translation>
    </message>
    <message>
        <source>The base has no two arms and two legs. Choose the skeleton of a whole character.</source>
        <translation>基础骨架没有双臂和双腿。请选择完整角色的骨架。</translation>
    </message>
    <message>
        <source>This model is no biped: no two arms and two legs were found among its joints. If it has them, pair them in the bone map.</source>
        <translation>此模型不是双足角色：未在其关节中找到双臂和双腿。如果确实有，请在骨骼映射中配对。</translation>
    </message>
    <message>
        <source>This model is no whole biped. No joint was found for: %1. If it has them, pair them in the bone map.</source>
        <translation>此模型不是完整的双足角色。以下部位未找到关节：%1。如果确实有，请在骨骼映射中配对。</translation>
    </message>
    <message>
        <source>This model does not stand on two legs. Export it in a T-pose or an A-pose, or correct the bone map.</source>
        <translation>此模型不是双腿站立的。请以 T 姿势或 A 姿势导出，或更正骨骼映射。</translation>
    </message>
    <message>
        <source>The model&apos;s trunk does not lie like the game&apos;s. Correct the bone map.</source>
        <translation>模型躯干的朝向与游戏的不一致。请更正骨骼映射。</translation>
    </message>
    <message>
        <source>The trunk and head were scaled by %1. Their joints lie within %2 cm of the game&apos;s.</source>
        <translation>躯干和头部缩放了 %1 倍。其关节与游戏关节的距离在 %2 厘米以内。</translation>
    </message>
    <message>
        <source>At that scale, the arms were made %1% and the legs %2% of their length.</source>
        <translation>在该缩放下，手臂长度变为 %1%，腿长变为 %2%。</translation>
    </message>
    <message>
        <source>The feet were raised by %1 cm, to stand on the ground.</source>
        <translation>为了站在地面上，双脚抬高了 %1 厘米。</translation>
    </message>
    <message>
        <source>The feet were lowered by %1 cm, to stand on the ground.</source>
        <translation>为了站在地面上，双脚降低了 %1 厘米。</translation>
    </message>
    <message>
        <source>%1 got the weights of %2.</source>
        <translation>%1 获得了 %2 的权重。</translation>
    </message>
    <message>
        <source>%1 shares the weights of %2, by height.</source>
        <translation>%1 按高度分担 %2 的权重。</translation>
    </message>
    <message>
        <source>List the input&apos;s keys, with commas between them.</source>
        <translation>请列出该输入的键，用英文逗号分隔。</translation>
    </message>
    <message>
        <source>A range is two numbers, the lower first, such as 0 .. 1.</source>
        <translation>范围由两个数字组成，较小的在前，如 0 .. 1。</translation>
    </message>
    <message>
        <source>There is an input &quot;%1&quot; already.</source>
        <translation>已存在输入“%1”。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is used by &quot;%2&quot;. Change that first.</source>
        <translation>“%1”正被“%2”使用。请先修改后者。</translation>
    </message>
    <message>
        <source>First add an input for it to set.</source>
        <translation>请先添加一个供其设置的输入。</translation>
    </message>
    <message>
        <source>The state has that modifier already.</source>
        <translation>该状态已有此修改器。</translation>
    </message>
    <message>
        <source>View %1</source>
        <translation>视图 %1</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>优先级</translation>
    </message>
    <message>
        <source>Inputs of higher priority filter the states first.</source>
        <translation>优先级较高的输入先筛选状态。</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>信号</translation>
    </message>
    <message>
        <source>It goes back to its default once the state that it asks for is reached.</source>
        <translation>到达所请求的状态后恢复为默认值。</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>延迟</translation>
    </message>
    <message>
        <source>How long the state plays before the input is set.</source>
        <translation>状态播放多久后设置该输入。</translation>
    </message>
    <message>
        <source>Restore on leaving</source>
        <translation>离开时恢复</translation>
    </message>
    <message>
        <source>The input gets its former value back when the state is left.</source>
        <translation>离开状态时，输入恢复原值。</translation>
    </message>
    <message>
        <source>How much of the animation is added.</source>
        <translation>叠加动画的比例。</translation>
    </message>
    <message>
        <source>Fade-out time</source>
        <translation>淡出时间</translation>
    </message>
    <message>
        <source>How long its animation takes to fade out.</source>
        <translation>其动画淡出所需的时间。</translation>
    </message>
    <message>
        <source>Play mode</source>
        <translation>播放模式</translation>
    </message>
    <message>
        <source>0 plays the animation once, and any other number loops it.</source>
        <translation>0 表示播放一次，其他数字表示循环。</translation>
    </message>
    <message>
        <source>Fade out on leaving</source>
        <translation>离开时淡出</translation>
    </message>
    <message>
        <source>Without this it plays on after the state is left.</source>
        <translation>关闭后，离开状态时仍继续播放。</translation>
    </message>
    <message>
        <source>There is no mesh or material %1. There are: %2.</source>
        <translation>没有网格或材质 %1。现有：%2。</translation>
    </message>
    <message>
        <source>The file has no springs or rigid bodies to take. Choose a VRM or PMX that has them.</source>
        <translation>该文件没有可用的弹簧或刚体。请选择含有它们的 VRM 或 PMX。</translation>
    </message>
    <message>
        <source>None of the joints that swing in this file has its name in the model. Choose a file of the same character.</source>
        <translation>此文件中摆动的关节在模型中都没有同名关节。请选择同一角色的文件。</translation>
    </message>
    <message>
        <source>These joints swing in the physics file, and are not in the model: %1.</source>
        <translation>这些关节在物理文件中摆动，但不在模型中：%1。</translation>
    </message>
    <message>
        <source>Hair</source>
        <translation>头发</translation>
    </message>
    <message>
        <source>Fringe</source>
        <translation>刘海</translation>
    </message>
    <message>
        <source>Skirt</source>
        <translation>裙子</translation>
    </message>
    <message>
        <source>Cloak</source>
        <translation>披风</translation>
    </message>
    <message>
        <source>Tail</source>
        <translation>尾巴</translation>
    </message>
    <message>
        <source>Ears</source>
        <translation>耳朵</translation>
    </message>
    <message>
        <source>Sleeves</source>
        <translation>袖子</translation>
    </message>
    <message>
        <source>Breast</source>
        <translation>胸部</translation>
    </message>
    <message>
        <source>Accessory</source>
        <translation>饰品</translation>
    </message>
    <message>
        <source>It moves no vertex.</source>
        <translation>它不带动任何顶点。</translation>
    </message>
    <message>
        <source>The model&apos;s own physics leave it still.</source>
        <translation>模型自带的物理不驱动它。</translation>
    </message>
    <message>
        <source>Neither its name nor its shape is that of something loose.</source>
        <translation>其名称和形状都不像会摆动的部件。</translation>
    </message>
    <message>
        <source>Its kind was guessed from where it hangs.</source>
        <translation>其种类是根据悬挂位置推测的。</translation>
    </message>
    <message>
        <source>%1 stays still, since %2 is no swinging chain that it could follow.</source>
        <translation>%1 保持不动，因为 %2 不是它能跟随的摆动链。</translation>
    </message>
    <message>
        <source>Settings were made for chains that the model no longer has: %1.</source>
        <translation>有些设置针对的链在模型中已不存在：%1。</translation>
    </message>
    <message>
        <source>%1, with %2</source>
        <translation>%1（含 %2）</translation>
    </message>
    <message>
        <source>%1 (%2 of %3)</source>
        <translation>%1（%3 节中的 %2 节）</translation>
    </message>
    <message>
        <source>To stay within 255 bones, these chains keep only some of their links: %1.</source>
        <translation>为了不超过 255 根骨骼，这些物理链只保留了部分链节：%1。</translation>
    </message>
    <message>
        <source>To stay within 255 bones, these chains do not swing: %1.</source>
        <translation>为了不超过 255 根骨骼，这些物理链不会摆动：%1。</translation>
    </message>
    <message>
        <source>These joints swing in the model, but the game&apos;s animations move them here: %1.</source>
        <translation>这些关节在模型中会摆动，但在这里由游戏动画驱动：%1。</translation>
    </message>
    <message>
        <source>These joints do not swing, being parts of the face, helpers of a limb or the roots of chains: %1.</source>
        <translation>这些关节属于面部、肢体辅助骨或链的根部，因此不摆动：%1。</translation>
    </message>
    <message>
        <source>it has no bone of the game to point at</source>
        <translation>没有可供它指向的游戏骨骼</translation>
    </message>
    <message>
        <source>that joint has no bone in the game</source>
        <translation>该关节在游戏中没有骨骼</translation>
    </message>
    <message>
        <source>no modifier does the like</source>
        <translation>没有效果类似的修改器</translation>
    </message>
    <message>
        <source>the game&apos;s animations move that bone</source>
        <translation>该骨骼由游戏的动画驱动</translation>
    </message>
    <message>
        <source>it is part of a chain</source>
        <translation>它是物理链的一部分</translation>
    </message>
    <message>
        <source>there is no bone left for it</source>
        <translation>没有剩余的骨骼可供它使用</translation>
    </message>
    <message>
        <source>this game lacks the modifier for it</source>
        <translation>此游戏没有所需的修改器</translation>
    </message>
    <message>
        <source>%1 copies %2, which got its weights.</source>
        <translation>%1 复制 %2，其权重已转给后者。</translation>
    </message>
    <message>
        <source>%1 no longer follows %2: %3.</source>
        <translation>%1 不再跟随 %2：%3。</translation>
    </message>
    <message>
        <source>%1 follows %2 through a %3 on %4.</source>
        <translation>%1 通过 %4 上的 %3 跟随 %2。</translation>
    </message>
    <message>
        <source>Chains:</source>
        <translation>物理链：</translation>
    </message>
    <message>
        <source>Node constraints and append bones:</source>
        <translation>节点约束和付与骨骼：</translation>
    </message>
    <message>
        <source>Weights that were moved:</source>
        <translation>已转移的权重：</translation>
    </message>
    <message>
        <source>The terms that the model states, which are yours to judge:</source>
        <translation>模型声明的使用条款，请自行判断：</translation>
    </message>
    <message>
        <source>swings as %1, with liveliness %2</source>
        <translation>以 %1 摆动，活跃度为 %2</translation>
    </message>
    <message>
        <source>follows %1</source>
        <translation>跟随 %1</translation>
    </message>
    <message>
        <source>does not swing</source>
        <translation>不摆动</translation>
    </message>
    <message>
        <source>Reflex3 Physics, which has no known collision. How it moves in the preview is our approximation.</source>
        <translation>Reflex3 物理，没有已知的碰撞。它在预览中的运动是我们的近似。</translation>
    </message>
    <message>
        <source>Hinges, since the game has no BallJoints.</source>
        <translation>使用 Hinge，因为该游戏没有 BallJoint。</translation>
    </message>
    <message>
        <source>The mesh has %1 triangles, and uses %2 of the 255 bones that it may.</source>
        <translation>网格有 %1 个三角形，使用了允许的 255 根骨骼中的 %2 根。</translation>
    </message>
    <message>
        <source>The add-on has %1 new bones. Of the %2 chains that were found, %3 swing.</source>
        <translation>附加件有 %1 根新骨骼。找到的 %2 条物理链中有 %3 条会摆动。</translation>
    </message>
    <message>
        <source>These joints have no spring, so they hold the model&apos;s shape but not the rhythm of its own physics.</source>
        <translation>这些关节没有弹簧，因此能保持模型的形状，但无法保持其原有物理的节奏。</translation>
    </message>
    <message>
        <source>The soles are within %1 cm of the ground.</source>
        <translation>脚底与地面的距离在 %1 厘米以内。</translation>
    </message>
    <message>
        <source>At rest, %1% of the loose vertices are within 3 cm of their modelled places.</source>
        <translation>静止时，%1% 的可摆动顶点与建模位置的距离在 3 厘米以内。</translation>
    </message>
    <message>
        <source>A capsule needs a place, a radius above 0 and a length of 0 or more.</source>
        <translation>胶囊体需要一个位置、大于 0 的半径和不小于 0 的长度。</translation>
    </message>
    <message>
        <source>This file has no list of capsules. They belong in a LiteRagdoll file.</source>
        <translation>此文件没有胶囊体列表。胶囊体应放在 LiteRagdoll 文件中。</translation>
    </message>
    <message>
        <source>That capsule is no longer in the file.</source>
        <translation>该胶囊体已不在文件中。</translation>
    </message>
    <message>
        <source>The character has no bone %1. Add the base skeleton to the scene.</source>
        <translation>角色没有骨骼 %1。请将基础骨架加入场景。</translation>
    </message>
    <message>
        <source>The character has no bone %1 to carry the mirror image.</source>
        <translation>角色没有可承载镜像的骨骼 %1。</translation>
    </message>
    <message>
        <source>The capsule lies on the middle plane, so there is nothing to mirror.</source>
        <translation>胶囊体位于中间平面上，无需镜像。</translation>
    </message>
    <message>
        <source>%1 has no BallJoints, and only those collide with capsules.</source>
        <translation>%1 没有 BallJoint，而只有它们会与胶囊体碰撞。</translation>
    </message>
    <message>
        <source>The file has no BallJoints, and only those collide. Make a ring or a chain first.</source>
        <translation>文件中没有 BallJoint，而只有它们会碰撞。请先创建链环或物理链。</translation>
    </message>
    <message>
        <source>Ponytail</source>
        <translation>马尾</translation>
    </message>
    <message>
        <source>Pouch</source>
        <translation>腰包</translation>
    </message>
    <message>
        <source>This cloth has no list for faces of %1 corners.</source>
        <translation>此布料没有用于 %1 角面的列表。</translation>
    </message>
    <message>
        <source>The cloth had that face, so it was removed.</source>
        <translation>布料已有该面，因此已将其移除。</translation>
    </message>
    <message>
        <source>This pose has no Position and Rotation to set.</source>
        <translation>此姿态没有可设置的 Position 和 Rotation。</translation>
    </message>
    <message>
        <source>%1 uses Reflex3 Physics, and the file has no BallJoints to convert.</source>
        <translation>%1 使用 Reflex3 Physics，而文件中没有可转换的 BallJoint。</translation>
    </message>
    <message>
        <source>%1 uses BallJoints, and the file has no swinging Reflex3 Physics to convert.</source>
        <translation>%1 使用 BallJoint，而文件中没有可转换的摆动型 Reflex3 Physics。</translation>
    </message>
    <message>
        <source>Links converted: %1. The two kinds of physics move differently, so check them in the preview, or use Tune.</source>
        <translation>已转换 %1 节。两种物理的运动方式不同，请在预览中检查，或使用“调校”。</translation>
    </message>
    <message>
        <source>%1 (%2 in all: %3)</source>
        <translation>%1（共 %2 个：%3）</translation>
    </message>
    <message>
        <source>Collision is lost, with CommonData&apos;s gravity: Reflex3 Physics has none that is known.</source>
        <translation>碰撞连同 CommonData 的重力一并丢失：Reflex3 Physics 没有已知的碰撞。</translation>
    </message>
    <message>
        <source>Air friction is lost, so the link no longer trails a running character.</source>
        <translation>空气阻力丢失，角色奔跑时该节不再向后飘。</translation>
    </message>
    <message>
        <source>Gravity now pulls straight down, in place of its own direction.</source>
        <translation>重力现在竖直向下，不再沿其自定方向。</translation>
    </message>
    <message>
        <source>Friction and wind are lost: this game&apos;s Physics has no known field for them.</source>
        <translation>摩擦和风力丢失：该游戏的 Physics 没有已知的对应字段。</translation>
    </message>
    <message>
        <source>Friction was lowered to the most that the games&apos; Physics has.</source>
        <translation>摩擦已降至各游戏 Physics 所用的最大值。</translation>
    </message>
    <message>
        <source>Bones that have both kinds of physics were left as they are.</source>
        <translation>同时具有两种物理的骨骼保持不变。</translation>
    </message>
    <message>
        <source>Sliding is lost: a BallJoint only swings.</source>
        <translation>滑动丢失：BallJoint 只能摆动。</translation>
    </message>
    <message>
        <source>The Physics had no friction or wind, so the BallJoint has the usual ones.</source>
        <translation>原 Physics 没有摩擦和风力，因此 BallJoint 使用常用值。</translation>
    </message>
    <message>
        <source>The spring is lost: a BallJoint has none.</source>
        <translation>弹簧丢失：BallJoint 没有弹簧。</translation>
    </message>
    <message>
        <source>SwingAxis is lost: a BallJoint always swings the bone&apos;s +X.</source>
        <translation>SwingAxis 丢失：BallJoint 总是摆动骨骼的 +X。</translation>
    </message>
    <message>
        <source>Physics that does not swing was left as it is, and this game will not run it.</source>
        <translation>不摆动的 Physics 保持不变，该游戏不会运行它。</translation>
    </message>
    <message>
        <source>%1 was taken to drive it. To choose, select the driving bones first and the moved one last.</source>
        <translation>已选用 %1 来驱动。若要自选，请先选驱动骨骼，最后选被移动的骨骼。</translation>
    </message>
    <message>
        <source>This constraint needs other bones to drive %1. Select them first, and that bone last.</source>
        <translation>此约束需要其他骨骼来驱动 %1。请先选它们，最后选该骨骼。</translation>
    </message>
    <message>
        <source>A cloth of one bone cannot move. Select all of its chains before you add it.</source>
        <translation>只有一根骨骼的布料无法运动。请先选中它的所有链再添加。</translation>
    </message>
    <message>
        <source>The cloth replaces the constraints that moved these chains: %1 in all.</source>
        <translation>布料取代了原先驱动这些链的约束，共 %1 个。</translation>
    </message>
    <message>
        <source>Only Mirage is known to have Cloth, and the game is %1.</source>
        <translation>已知只有 Mirage 支持 Cloth，而当前游戏是 %1。</translation>
    </message>
    <message>
        <source>A cloth needs at least two chains of two bones. Select the top bone of each, or the bone that they hang from.</source>
        <translation>布料至少需要两条各含两根骨骼的链。请选择每条链的顶端骨骼，或它们所悬挂的骨骼。</translation>
    </message>
    <message>
        <source>A cloth holds at most 65,535 bones.</source>
        <translation>一块布料最多容纳 65,535 根骨骼。</translation>
    </message>
    <message>
        <source>The cloth is left open where the chains are far apart. Openings: %1.</source>
        <translation>链相距较远处的布料保持敞开。开口数：%1。</translation>
    </message>
    <message>
        <source>The cloth has no colliders, so the legs can pass through it.</source>
        <translation>布料没有碰撞体，腿可能会穿过它。</translation>
    </message>
    <message>
        <source>The character lacks %1 of the bones that the port made, such as %2. Their weights went to the bones above them.</source>
        <translation>角色缺少移植时创建的 %1 根骨骼，例如 %2。它们的权重已转给上级骨骼。</translation>
    </message>
    <message>
        <source>It has no weights, and the scene has no skinned body to take them from.</source>
        <translation>它没有权重，场景中也没有可供取用权重的蒙皮身体。</translation>
    </message>
    <message>
        <source>It had no weights, so it took those of the body&apos;s nearest points.</source>
        <translation>它没有权重，因此采用了身体上最近各点的权重。</translation>
    </message>
    <message>
        <source>It has no mesh or material %1 to weight.</source>
        <translation>它没有可分配权重的网格或材质 %1。</translation>
    </message>
    <message>
        <source>It is weighted to chains that the character lacks: %1.</source>
        <translation>它的权重指向角色所没有的链：%1。</translation>
    </message>
    <message>
        <source>Skirt on %1</source>
        <translation>%1 上的裙子</translation>
    </message>
    <message>
        <source>Cloak on %1</source>
        <translation>%1 上的披风</translation>
    </message>
    <message>
        <source>Hair on %1</source>
        <translation>%1 上的头发</translation>
    </message>
    <message>
        <source>Tail on %1</source>
        <translation>%1 上的尾巴</translation>
    </message>
    <message>
        <source>Ornaments on %1</source>
        <translation>%1 上的饰物</translation>
    </message>
    <message>
        <source>%1 was left as it is, since no better settings were found.</source>
        <translation>未找到更好的设置，%1 保持原样。</translation>
    </message>
    <message>
        <source>There is nothing to tune: no bone has a BallJoint, a Hinge or Reflex3 Physics that runs.</source>
        <translation>没有可调校的内容：没有骨骼带有可运行的 BallJoint、Hinge 或 Reflex3 Physics。</translation>
    </message>
    <message>
        <source>No mesh is weighted to the chains, so only their tips were kept out of the body.</source>
        <translation>没有网格的权重指向这些链，因此只让链的末端避开了身体。</translation>
    </message>
    <message>
        <source>Move the pointer, or type an axis and a number</source>
        <translation>移动指针，或输入轴和数字</translation>
    </message>
    <message>
        <source>Local %1: %2</source>
        <translation>局部 %1：%2</translation>
    </message>
    <message>
        <source>World %1: %2</source>
        <translation>世界 %1：%2</translation>
    </message>
    <message>
        <source>Portable mode is off.</source>
        <translation>便携模式未启用。</translation>
    </message>
    <message>
        <source>Rigsmith cannot start.</source>
        <translation>Rigsmith 无法启动。</translation>
    </message>
    <message>
        <source>%1 cannot be written, so your settings are kept in your user folder instead. Move Rigsmith to a folder of your own, or delete %2.</source>
        <translation>无法写入 %1，因此设置改为保存在用户文件夹中。请把 Rigsmith 移到你自己的文件夹，或删除 %2。</translation>
    </message>
    <message>
        <source>This is now on the clipboard, for you to paste into a report. It holds no game data, and nothing has been sent anywhere.</source>
        <translation>以下内容已复制到剪贴板，可粘贴到问题报告中。其中不含游戏数据，也没有发送到任何地方。</translation>
    </message>
    <message>
        <source>About Rigsmith</source>
        <translation>关于 Rigsmith</translation>
    </message>
    <message>
        <source>Rigsmith %1
A skeleton editor for Anvil games.

It has been tested on reconstructions of AnvilToolkit&apos;s XML, and not on real exports or in a game. Keep your backups.</source>
        <translation>Rigsmith %1
Anvil 游戏的骨架编辑器。

它只在重建的 AnvilToolkit XML 上测试过，未用真实导出文件或在游戏中测试。请保留备份。</translation>
    </message>
    <message>
        <source>The French and Chinese texts are model-translated.</source>
        <translation>法文和中文文本由模型翻译。</translation>
    </message>
    <message>
        <source>3D view: %1</source>
        <translation>3D 视图：%1</translation>
    </message>
    <message>
        <source>Diagnostics</source>
        <translation>诊断信息</translation>
    </message>
    <message>
        <source>This File&apos;s Layout</source>
        <translation>此文件的结构</translation>
    </message>
    <message>
        <source>Not all could be put back. The earlier versions are in the files beside it that end in .tmp.</source>
        <translation>未能全部还原。先前的版本保存在旁边以 .tmp 结尾的文件中。</translation>
    </message>
    <message>
        <source>%1 Nothing was changed. %2</source>
        <translation>%1未作任何更改。%2</translation>
    </message>
    <message>
        <source>%1 cannot be written (%2).</source>
        <translation>无法写入 %1（%2）。</translation>
    </message>
    <message>
        <source>Close any program that has it open, or save to another folder.</source>
        <translation>请关闭正在使用它的程序，或保存到其他文件夹。</translation>
    </message>
    <message>
        <source>Save under another name.</source>
        <translation>请另存为其他名称。</translation>
    </message>
    <message>
        <source>%1 is in the way, and is not a regular file.</source>
        <translation>%1 占用了该位置，且不是普通文件。</translation>
    </message>
    <message>
        <source>%1 is in the way of the backup.</source>
        <translation>%1 占用了备份的位置。</translation>
    </message>
    <message>
        <source>%1 is read-only.</source>
        <translation>%1 是只读的。</translation>
    </message>
    <message>
        <source>Dress a Skirt</source>
        <translation>让裙子动起来</translation>
    </message>
    <message>
        <source>Give a stiff skirt physics that keeps the legs inside</source>
        <translation>为僵硬的裙子添加物理，使双腿不穿模</translation>
    </message>
    <message>
        <source>Port a Fox</source>
        <translation>移植狐狸角色</translation>
    </message>
    <message>
        <source>Bring a whole character onto a game&apos;s skeleton</source>
        <translation>把整个角色移到游戏的骨架上</translation>
    </message>
    <message>
        <source>Models are read by %1, which lacks a library (a DLL) that it needs. Your file is not at fault. Unpack all of Rigsmith&apos;s ZIP, or install it again.</source>
        <translation>模型由 %1 读取，但它缺少所需的库（DLL）。这不是你的文件的问题。请完整解压 Rigsmith 的 ZIP，或重新安装。</translation>
    </message>
    <message>
        <source>Where the skirt lies close on the body, it now follows the body instead of swinging, since it clipped there.</source>
        <translation>裙子贴近身体的部分原本会穿模，现在改为跟随身体而不再摆动。</translation>
    </message>
    <message>
        <source>The graphics driver has refused to draw the 3D view. Update the driver, or report this with Help &gt; Copy Diagnostics.
Bones can still be edited in the tree and the panel, and saved.</source>
        <translation>显卡驱动拒绝绘制 3D 视图。请更新驱动，或通过“帮助 &gt; 复制诊断信息”报告此问题。
仍可在树和面板中编辑骨骼并保存。</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::Actions</name>
    <message>
        <source>&amp;New Standard Skeleton</source>
        <translation>新建 Standard 骨架(&amp;N)</translation>
    </message>
    <message>
        <source>New Sc&amp;hema-Based Skeleton</source>
        <translation>新建 Schema-Based 骨架(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>打开(&amp;O)…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>另存为(&amp;A)…</translation>
    </message>
    <message>
        <source>Review Changes…</source>
        <translation>查看更改…</translation>
    </message>
    <message>
        <source>Con&amp;vert to the Other Dialect</source>
        <translation>转换为另一种方言(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Import Model or Arma Skeleton…</source>
        <translation>导入模型或 Arma 骨架(&amp;I)…</translation>
    </message>
    <message>
        <source>Export &amp;GLB…</source>
        <translation>导出 GLB(&amp;G)…</translation>
    </message>
    <message>
        <source>&amp;Load Bone Names…</source>
        <translation>加载骨骼名称(&amp;L)…</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>关闭(&amp;C)</translation>
    </message>
    <message>
        <source>Next Tab</source>
        <translation>下一个标签页</translation>
    </message>
    <message>
        <source>Previous Tab</source>
        <translation>上一个标签页</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>撤销(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>重做(&amp;R)</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>全选(&amp;A)</translation>
    </message>
    <message>
        <source>Select &amp;None</source>
        <translation>取消选择(&amp;N)</translation>
    </message>
    <message>
        <source>Select Parent</source>
        <translation>选择父级</translation>
    </message>
    <message>
        <source>Select Children</source>
        <translation>选择子级</translation>
    </message>
    <message>
        <source>Select the Other Side</source>
        <translation>选择另一侧</translation>
    </message>
    <message>
        <source>Select Bones with the Same Modifier</source>
        <translation>选择具有相同修改器的骨骼</translation>
    </message>
    <message>
        <source>Copy Bones</source>
        <translation>复制骨骼</translation>
    </message>
    <message>
        <source>Paste Bones</source>
        <translation>粘贴骨骼</translation>
    </message>
    <message>
        <source>&amp;Duplicate</source>
        <translation>创建副本(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Find Bone</source>
        <translation>查找骨骼(&amp;F)</translation>
    </message>
    <message>
        <source>Add &amp;Child</source>
        <translation>添加子级(&amp;C)</translation>
    </message>
    <message>
        <source>Add &amp;Sibling</source>
        <translation>添加同级(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Rename</source>
        <translation>重命名(&amp;R)</translation>
    </message>
    <message>
        <source>Re&amp;name by Pattern…</source>
        <translation>按模式重命名(&amp;N)…</translation>
    </message>
    <message>
        <source>Draw a C&amp;hain</source>
        <translation>绘制骨骼链(&amp;H)</translation>
    </message>
    <message>
        <source>Su&amp;bdivide</source>
        <translation>细分(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Mirror</source>
        <translation>镜像(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Aim at Child</source>
        <translation>指向子级(&amp;A)</translation>
    </message>
    <message>
        <source>Set R&amp;oll…</source>
        <translation>设置扭转(&amp;O)…</translation>
    </message>
    <message>
        <source>Set &amp;Parent…</source>
        <translation>设置父级(&amp;P)…</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>删除(&amp;D)</translation>
    </message>
    <message>
        <source>Delete &amp;with Descendants</source>
        <translation>连同后代删除(&amp;W)</translation>
    </message>
    <message>
        <source>Ma&amp;ke Chain…</source>
        <translation>创建物理链(&amp;K)…</translation>
    </message>
    <message>
        <source>Add &amp;Modifier…</source>
        <translation>添加修改器(&amp;M)…</translation>
    </message>
    <message>
        <source>Add Refle&amp;x3 Constraint…</source>
        <translation>添加 Reflex3 约束(&amp;X)…</translation>
    </message>
    <message>
        <source>&amp;Copy Modifiers</source>
        <translation>复制修改器(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Paste Modifiers</source>
        <translation>粘贴修改器(&amp;P)</translation>
    </message>
    <message>
        <source>Clone from a Folder of &amp;Exports…</source>
        <translation>从导出文件夹克隆(&amp;E)…</translation>
    </message>
    <message>
        <source>P&amp;lay</source>
        <translation>播放(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Step a Frame</source>
        <translation>前进一帧(&amp;S)</translation>
    </message>
    <message>
        <source>Back to the &amp;Rest Pose</source>
        <translation>回到静置姿态(&amp;R)</translation>
    </message>
    <message>
        <source>Loop Cl&amp;ips</source>
        <translation>循环片段(&amp;I)</translation>
    </message>
    <message>
        <source>P&amp;ose by Hand</source>
        <translation>手动摆姿(&amp;O)</translation>
    </message>
    <message>
        <source>Compare with a &amp;Ghost of These Settings</source>
        <translation>与当前设置的残影对比(&amp;G)</translation>
    </message>
    <message>
        <source>Tip &amp;Trails</source>
        <translation>末端轨迹(&amp;T)</translation>
    </message>
    <message>
        <source>Limits of &amp;All Bones</source>
        <translation>所有骨骼的限制(&amp;A)</translation>
    </message>
    <message>
        <source>Choose &amp;Base Skeleton…</source>
        <translation>选择基础骨架(&amp;B)…</translation>
    </message>
    <message>
        <source>Add Add-&amp;ons…</source>
        <translation>添加附加件(&amp;O)…</translation>
    </message>
    <message>
        <source>&amp;New Add-on from Selected Bones</source>
        <translation>从所选骨骼新建附加件(&amp;N)</translation>
    </message>
    <message>
        <source>Add &amp;Meshes…</source>
        <translation>添加网格(&amp;M)…</translation>
    </message>
    <message>
        <source>Add &amp;Clips…</source>
        <translation>添加片段(&amp;C)…</translation>
    </message>
    <message>
        <source>Stand-&amp;in for Lone Add-ons</source>
        <translation>为单独的附加件使用替身(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Save Scene…</source>
        <translation>保存场景(&amp;S)…</translation>
    </message>
    <message>
        <source>Se&amp;lect</source>
        <translation>选择(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Move</source>
        <translation>移动(&amp;M)</translation>
    </message>
    <message>
        <source>Ro&amp;tate</source>
        <translation>旋转(&amp;T)</translation>
    </message>
    <message>
        <source>Local A&amp;xes</source>
        <translation>局部轴(&amp;X)</translation>
    </message>
    <message>
        <source>Sna&amp;p</source>
        <translation>吸附(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Children Follow</source>
        <translation>子级跟随(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Frame Selection</source>
        <translation>框显所选(&amp;F)</translation>
    </message>
    <message>
        <source>Frame &amp;All</source>
        <translation>框显全部(&amp;A)</translation>
    </message>
    <message>
        <source>Fro&amp;nt</source>
        <translation>前视图(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Side</source>
        <translation>侧视图(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Top</source>
        <translation>顶视图(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Orthographic</source>
        <translation>正交(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Grid</source>
        <translation>栅格(&amp;G)</translation>
    </message>
    <message>
        <source>Bone Na&amp;mes</source>
        <translation>骨骼名称(&amp;M)</translation>
    </message>
    <message>
        <source>Bone A&amp;xes</source>
        <translation>骨骼轴向(&amp;X)</translation>
    </message>
    <message>
        <source>Bones as Stic&amp;ks</source>
        <translation>骨骼显示为棍形(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;Hide Selected</source>
        <translation>隐藏所选(&amp;H)</translation>
    </message>
    <message>
        <source>Hide the &amp;Rest</source>
        <translation>隐藏其余(&amp;R)</translation>
    </message>
    <message>
        <source>Show Hi&amp;dden</source>
        <translation>显示隐藏项(&amp;D)</translation>
    </message>
    <message>
        <source>Sol&amp;id Meshes</source>
        <translation>实体网格(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Weights of Selected Bones</source>
        <translation>所选骨骼的权重(&amp;W)</translation>
    </message>
    <message>
        <source>Rotations as &amp;Quaternions</source>
        <translation>以四元数显示旋转(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Light Theme</source>
        <translation>浅色主题(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Find Command…</source>
        <translation>查找命令(&amp;F)…</translation>
    </message>
    <message>
        <source>&amp;About Rigsmith</source>
        <translation>关于 Rigsmith(&amp;A)</translation>
    </message>
    <message>
        <source>Save All</source>
        <translation>全部保存</translation>
    </message>
    <message>
        <source>Bone Ma&amp;p…</source>
        <translation>骨骼映射(&amp;P)…</translation>
    </message>
    <message>
        <source>&amp;Port a Character…</source>
        <translation>移植角色(&amp;P)…</translation>
    </message>
    <message>
        <source>Por&amp;t Again…</source>
        <translation>再次移植(&amp;T)…</translation>
    </message>
    <message>
        <source>&amp;Dress a Character…</source>
        <translation>为角色着装(&amp;D)…</translation>
    </message>
    <message>
        <source>Make &amp;Ring…</source>
        <translation>创建链环(&amp;R)…</translation>
    </message>
    <message>
        <source>&amp;Weights…</source>
        <translation>权重(&amp;W)…</translation>
    </message>
    <message>
        <source>Make &amp;Collision…</source>
        <translation>创建碰撞(&amp;C)…</translation>
    </message>
    <message>
        <source>&amp;Tune…</source>
        <translation>调校(&amp;T)…</translation>
    </message>
    <message>
        <source>&amp;Export for the Toolkit…</source>
        <translation>为工具包导出(&amp;E)…</translation>
    </message>
    <message>
        <source>&amp;Show Clipping</source>
        <translation>显示穿模(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Go to the Worst Clipping</source>
        <translation>转到穿模最严重处(&amp;G)</translation>
    </message>
    <message>
        <source>Con&amp;vert Physics…</source>
        <translation>转换物理(&amp;V)…</translation>
    </message>
    <message>
        <source>Make C&amp;loth over the Ring</source>
        <translation>在链环上创建布料(&amp;L)</translation>
    </message>
    <message>
        <source>Move with the Pointer</source>
        <translation>随指针移动</translation>
    </message>
    <message>
        <source>Rotate with the Pointer</source>
        <translation>随指针旋转</translation>
    </message>
    <message>
        <source>Turn about a Common Pivot</source>
        <translation>绕公共轴心旋转</translation>
    </message>
    <message>
        <source>Reset Layout</source>
        <translation>重置布局</translation>
    </message>
    <message>
        <source>&amp;Shortcuts…</source>
        <translation>快捷键(&amp;S)…</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>手册(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Tutorials</source>
        <translation>教程(&amp;T)</translation>
    </message>
    <message>
        <source>Copy &amp;Diagnostics</source>
        <translation>复制诊断信息(&amp;D)</translation>
    </message>
    <message>
        <source>Describe This File&apos;s &amp;Layout</source>
        <translation>描述此文件的结构(&amp;L)</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::AnglePlot</name>
    <message>
        <source>Angle plot</source>
        <translation>角度曲线</translation>
    </message>
    <message>
        <source>Select a bone that swings and press Space to see its angle against its limits.</source>
        <translation>选择会摆动的骨骼并按空格键，查看其角度与限制。</translation>
    </message>
    <message>
        <source>From the centre: %1</source>
        <translation>偏离中心：%1</translation>
    </message>
    <message>
        <source>About %1: %2</source>
        <translation>绕 %1：%2</translation>
    </message>
    <message>
        <source>Dashed: the ghost</source>
        <translation>虚线：残影</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::AnimationList</name>
    <message>
        <source>Animations</source>
        <translation>动画</translation>
    </message>
    <message>
        <source>The graph names no animations. Give a state one under Edit.</source>
        <translation>动画图未指定任何动画。请在“编辑”中为状态指定一个。</translation>
    </message>
    <message>
        <source>choose…</source>
        <translation>选择…</translation>
    </message>
    <message>
        <source>By its own name</source>
        <translation>按其自身名称</translation>
    </message>
    <message>
        <source>%1 (a guess)</source>
        <translation>%1（猜测）</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::ArmaOptions</name>
    <message>
        <source>Pivots</source>
        <translation>轴心</translation>
    </message>
    <message>
        <source>A P3D with a Memory LOD</source>
        <translation>带 Memory LOD 的 P3D</translation>
    </message>
    <message>
        <source>Place at the parent</source>
        <translation>放在父级处</translation>
    </message>
    <message>
        <source>Skip the bone</source>
        <translation>跳过该骨骼</translation>
    </message>
    <message>
        <source>Choose the pivots model</source>
        <translation>选择轴心模型</translation>
    </message>
    <message>
        <source>Skeleton</source>
        <translation>骨架</translation>
    </message>
    <message>
        <source>No pivot</source>
        <translation>无轴心</translation>
    </message>
    <message>
        <source>Choose Pivots Model</source>
        <translation>选择轴心模型</translation>
    </message>
    <message>
        <source>Arma models (*.p3d);;All files (*)</source>
        <translation>Arma 模型 (*.p3d);;所有文件 (*)</translation>
    </message>
    <message>
        <source>Without a pivots model every bone is at the origin. Choose the P3D.</source>
        <translation>没有轴心模型时，所有骨骼都位于原点。请选择 P3D。</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::BoneCommands</name>
    <message>
        <source>Add Bone</source>
        <translation>添加骨骼</translation>
    </message>
    <message>
        <source>Delete the Root</source>
        <translation>删除根骨骼</translation>
    </message>
    <message>
        <source>A skeleton has one root. Which bone takes its place? The others become that bone&apos;s children.</source>
        <translation>骨架只能有一个根。由哪根骨骼接替？其余骨骼将成为它的子级。</translation>
    </message>
    <message>
        <source>Delete %1</source>
        <translation>删除 %1</translation>
    </message>
    <message>
        <source>Reparent %1</source>
        <translation>更改 %1 的父级</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::BoneMapDialog</name>
    <message>
        <source>Forget My Pairs</source>
        <translation>清除我的配对</translation>
    </message>
    <message>
        <source>Bone Map</source>
        <translation>骨骼映射</translation>
    </message>
    <message>
        <source>Forget Pairs</source>
        <translation>清除配对</translation>
    </message>
    <message>
        <source>Mesh or clip file</source>
        <translation>网格或片段文件</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>重做</translation>
    </message>
    <message>
        <source>The main joints all have partners.</source>
        <translation>主要关节都已配对。</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::BoneMapEditor</name>
    <message>
        <source>You</source>
        <translation>你</translation>
    </message>
    <message>
        <source>No partner</source>
        <translation>无配对</translation>
    </message>
    <message>
        <source>A guess</source>
        <translation>猜测</translation>
    </message>
    <message>
        <source>Same name</source>
        <translation>同名</translation>
    </message>
    <message>
        <source>Body part</source>
        <translation>身体部位</translation>
    </message>
    <message>
        <source>Like name</source>
        <translation>名称相近</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>部位</translation>
    </message>
    <message>
        <source>Joint</source>
        <translation>关节</translation>
    </message>
    <message>
        <source>Bone</source>
        <translation>骨骼</translation>
    </message>
    <message>
        <source>Paired by</source>
        <translation>配对依据</translation>
    </message>
    <message>
        <source>Click the bone for %1 on the right, or double-click its row.</source>
        <translation>在右侧点击 %1 对应的骨骼，或双击它所在的行。</translation>
    </message>
    <message>
        <source>Click the joint for %1 on the left, or double-click its row.</source>
        <translation>在左侧点击 %1 对应的关节，或双击它所在的行。</translation>
    </message>
    <message>
        <source>To change a pair, click a joint on the left and then its bone. The wheel zooms.</source>
        <translation>要更改配对，先点击左侧的关节，再点击它的骨骼。滚轮可缩放。</translation>
    </message>
    <message>
        <source>No bone</source>
        <translation>无骨骼</translation>
    </message>
    <message>
        <source>Pair %1</source>
        <translation>配对 %1</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::BoneMapPicture</name>
    <message>
        <source>The model&apos;s joints and the skeleton&apos;s bones, side by side</source>
        <translation>并排显示的模型关节与骨架骨骼</translation>
    </message>
    <message>
        <source>Paired</source>
        <translation>已配对</translation>
    </message>
    <message>
        <source>A guess</source>
        <translation>猜测</translation>
    </message>
    <message>
        <source>No partner</source>
        <translation>无配对</translation>
    </message>
    <message>
        <source>Follows its parent</source>
        <translation>跟随父级</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::BoneNamePicker</name>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>No loaded file has this bone.</source>
        <translation>已加载的文件中都没有此骨骼。</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::BonePanel</name>
    <message>
        <source>Name, hash or modifier</source>
        <translation>名称、哈希或修改器</translation>
    </message>
    <message>
        <source>Filter bones</source>
        <translation>过滤骨骼</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::BonePicker</name>
    <message>
        <source>ID %1, no bone</source>
        <translation>ID %1，无骨骼</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>mixed</source>
        <translation>多个值</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::BoneTree</name>
    <message>
        <source>Bones</source>
        <translation>骨骼</translation>
    </message>
    <message>
        <source>No bones to show. Change the filter, or add one with Bone &gt; Add Child.</source>
        <translation>没有可显示的骨骼。请更改过滤条件，或通过“骨骼 &gt; 添加子级”添加。</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::BoneTreeModel</name>
    <message>
        <source>Hash %1 (%2)</source>
        <translation>哈希 %1（%2）</translation>
    </message>
    <message>
        <source>A path bone: the base has it, and it only leads the way to this file&apos;s own.</source>
        <translation>路径骨骼：基础骨架中已有它，仅用于通向此文件自己的骨骼。</translation>
    </message>
    <message>
        <source>Rename %1</source>
        <translation>重命名 %1</translation>
    </message>
    <message>
        <source>Reparent %1</source>
        <translation>更改 %1 的父级</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::CapsuleEditor</name>
    <message>
        <source>Click a capsule in the view, and drag its dots to move or resize it.</source>
        <translation>在视图中单击胶囊体，拖动其圆点即可移动或调整大小。</translation>
    </message>
    <message>
        <source>Keep both sides alike</source>
        <translation>保持两侧一致</translation>
    </message>
    <message>
        <source>Capsules</source>
        <translation>胶囊体</translation>
    </message>
    <message>
        <source>No capsules yet.</source>
        <translation>还没有胶囊体。</translation>
    </message>
    <message>
        <source>Add a capsule on the selected bone</source>
        <translation>在所选骨骼上添加胶囊体</translation>
    </message>
    <message>
        <source>Mirror the capsule to the other side</source>
        <translation>将胶囊体镜像到另一侧</translation>
    </message>
    <message>
        <source>Delete the capsule</source>
        <translation>删除胶囊体</translation>
    </message>
    <message>
        <source>Bone</source>
        <translation>骨骼</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>半径</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>Between the round ends. The file stores half of it as Height.</source>
        <translation>两个圆头之间的长度。文件将其一半存为 Height。</translation>
    </message>
    <message>
        <source>Place on the bone</source>
        <translation>在骨骼上的位置</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>%1, which the character lacks</source>
        <translation>%1（角色没有此骨骼）</translation>
    </message>
    <message>
        <source>%1, radius %2 cm</source>
        <translation>%1，半径 %2 厘米</translation>
    </message>
    <message>
        <source>Change Capsule</source>
        <translation>修改胶囊体</translation>
    </message>
    <message>
        <source>Add Capsule</source>
        <translation>添加胶囊体</translation>
    </message>
    <message>
        <source>Delete Capsule</source>
        <translation>删除胶囊体</translation>
    </message>
    <message>
        <source>Mirror Capsule</source>
        <translation>镜像胶囊体</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>移动</translation>
    </message>
    <message>
        <source>Far end</source>
        <translation>远端</translation>
    </message>
    <message>
        <source>Near end</source>
        <translation>近端</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::ChainDialog</name>
    <message>
        <source>Make Chain</source>
        <translation>创建物理链</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>预设</translation>
    </message>
    <message>
        <source>New bones</source>
        <translation>新建骨骼数</translation>
    </message>
    <message>
        <source>With 0, the selected bone and those below it get the physics.</source>
        <translation>为 0 时，物理将加到所选骨骼及其下的骨骼。</translation>
    </message>
    <message>
        <source>Length of each</source>
        <translation>每节长度</translation>
    </message>
    <message>
        <source>Swing, root to tip</source>
        <translation>摆幅（根部到末端）</translation>
    </message>
    <message>
        <source>Friction, root to tip</source>
        <translation>摩擦（根部到末端）</translation>
    </message>
    <message>
        <source>Wind</source>
        <translation>风</translation>
    </message>
    <message>
        <source>Mass</source>
        <translation>质量</translation>
    </message>
    <message>
        <source>Air friction</source>
        <translation>空气阻力</translation>
    </message>
    <message>
        <source>Hold the pose against gravity</source>
        <translation>抵抗重力保持姿态</translation>
    </message>
    <message>
        <source>Every other link only</source>
        <translation>仅隔节模拟</translation>
    </message>
    <message>
        <source>Save Preset…</source>
        <translation>保存预设…</translation>
    </message>
    <message>
        <source>This game gets Reflex3 Physics.</source>
        <translation>此游戏使用 Reflex3 Physics。</translation>
    </message>
    <message>
        <source>This game gets BallJoints.</source>
        <translation>此游戏使用 BallJoint。</translation>
    </message>
    <message>
        <source>Save Preset</source>
        <translation>保存预设</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>This chain as it is</source>
        <translation>此链的现有值</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::ChainPen</name>
    <message>
        <source>Each click adds a bone to the selected one. Esc or D ends it.</source>
        <translation>每次单击都会为所选骨骼添加一根骨骼。按 Esc 或 D 结束。</translation>
    </message>
    <message>
        <source>First select the bone to start from, in the tree.</source>
        <translation>请先在树中选择起始骨骼。</translation>
    </message>
    <message>
        <source>Draw Bone</source>
        <translation>绘制骨骼</translation>
    </message>
    <message>
        <source>%1 was turned to point at the new bone.</source>
        <translation>%1 已转向新骨骼。</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::ChainsStep</name>
    <message>
        <source>Chain</source>
        <translation>链</translation>
    </message>
    <message>
        <source>Links</source>
        <translation>节数</translation>
    </message>
    <message>
        <source>Liveliness</source>
        <translation>活泼度</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>What does not swing</source>
        <translation>不摆动的部分</translation>
    </message>
    <message>
        <source>Chains</source>
        <translation>链</translation>
    </message>
    <message>
        <source>Nothing in this model can swing. It is ported without physics.</source>
        <translation>此模型没有可摆动的部分，将不带物理进行移植。</translation>
    </message>
    <message>
        <source>Liveliness of all</source>
        <translation>整体活泼度</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>种类</translation>
    </message>
    <message>
        <source>Follows</source>
        <translation>跟随</translation>
    </message>
    <message>
        <source>The selected chains</source>
        <translation>所选的链</translation>
    </message>
    <message>
        <source>mixed</source>
        <translation>多个值</translation>
    </message>
    <message>
        <source>Follows %1.</source>
        <translation>跟随 %1。</translation>
    </message>
    <message>
        <source>%1 of %2 swing.</source>
        <translation>%2 条中有 %1 条摆动。</translation>
    </message>
    <message>
        <source>No other chain</source>
        <translation>不跟随其他链</translation>
    </message>
    <message>
        <source>The nearest chain that swings</source>
        <translation>最近的摆动链</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::ChoiceEditor</name>
    <message>
        <source>mixed</source>
        <translation>多个值</translation>
    </message>
    <message>
        <source>Another number…</source>
        <translation>其他数值…</translation>
    </message>
    <message>
        <source>The number to store:</source>
        <translation>要存储的数值：</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::ClippingStrip</name>
    <message>
        <source>Worst Moment</source>
        <translation>最严重时刻</translation>
    </message>
    <message>
        <source>The share of the garment&apos;s vertices that are over 5 mm deeper in the body than they were modelled: on average, and in the worst frame.</source>
        <translation>比建模时多陷入身体 5 毫米以上的服装顶点比例：平均值和最严重一帧的值。</translation>
    </message>
    <message>
        <source>Clipping over time</source>
        <translation>穿模随时间的变化</translation>
    </message>
    <message>
        <source>Measuring clipping…</source>
        <translation>正在测量穿模…</translation>
    </message>
    <message>
        <source>Clipping is painted, but a graph&apos;s is not plotted.</source>
        <translation>穿模会着色显示，但动画图的穿模不绘制曲线。</translation>
    </message>
    <message>
        <source>No clipping</source>
        <translation>无穿模</translation>
    </message>
    <message>
        <source>Clipping %1%, at worst %2%</source>
        <translation>穿模 %1%，最严重 %2%</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::CollisionPage</name>
    <message>
        <source>Puts capsules on the body, which push the chains out of the legs&apos; way.</source>
        <translation>在身体上放置胶囊体，把链推离腿部。</translation>
    </message>
    <message>
        <source>CommonData</source>
        <translation>CommonData</translation>
    </message>
    <message>
        <source>The file that leads this skeleton&apos;s BallJoints to their capsules.</source>
        <translation>将此骨架的 BallJoint 关联到其胶囊体的文件。</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>%1, not found</source>
        <translation>%1（未找到）</translation>
    </message>
    <message>
        <source>%1 has no known way for chains to collide. Tune keeps a skirt off the legs with its limits and weights instead.</source>
        <translation>%1 没有已知的链碰撞方式。“调校”会改用限位和权重让裙子避开腿部。</translation>
    </message>
    <message>
        <source>Fit the Capsules Anew</source>
        <translation>重新拟合胶囊体</translation>
    </message>
    <message>
        <source>Make Collision</source>
        <translation>创建碰撞</translation>
    </message>
    <message>
        <source>Choose CommonData</source>
        <translation>选择 CommonData</translation>
    </message>
    <message>
        <source>Fit Capsules</source>
        <translation>拟合胶囊体</translation>
    </message>
    <message>
        <source>Two collision files were made. They are saved with %1, beside it.</source>
        <translation>已创建两个碰撞文件。保存 %1 时，它们会保存在其旁边。</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::CompanionPicker</name>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>mixed</source>
        <translation>多个值</translation>
    </message>
    <message>
        <source>ID %1</source>
        <translation>ID %1</translation>
    </message>
    <message>
        <source>Another ID…</source>
        <translation>其他 ID…</translation>
    </message>
    <message>
        <source>Another ID</source>
        <translation>其他 ID</translation>
    </message>
    <message>
        <source>The file&apos;s ID, in decimal:</source>
        <translation>文件的 ID（十进制）：</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::ConstraintCommands</name>
    <message>
        <source>This edit may break data that Rigsmith cannot read.</source>
        <translation>此编辑可能破坏 Rigsmith 无法读取的数据。</translation>
    </message>
    <message>
        <source>Edit Anyway</source>
        <translation>仍然编辑</translation>
    </message>
    <message>
        <source>%1 has no Reflex3. Set the game in the Scene panel.</source>
        <translation>%1 没有 Reflex3。请在“场景”面板中设置游戏。</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>添加 %1</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::ConstraintPanel</name>
    <message>
        <source>Stored as XML.</source>
        <translation>以 XML 存储。</translation>
    </message>
    <message>
        <source>Mirage&apos;s binary container: only the headers can be read.</source>
        <translation>Mirage 的二进制容器：只能读取头部。</translation>
    </message>
    <message>
        <source>Stored as Odyssey&apos;s records.</source>
        <translation>以 Odyssey 的记录格式存储。</translation>
    </message>
    <message>
        <source>Stored as Breakpoint&apos;s records.</source>
        <translation>以 Breakpoint 的记录格式存储。</translation>
    </message>
    <message>
        <source>Reflex3 constraints</source>
        <translation>Reflex3 约束</translation>
    </message>
    <message>
        <source>No constraints. Games from Origins on use them for physics: select a bone and add one.</source>
        <translation>没有约束。自 Origins 起的游戏用它们实现物理：请选择骨骼并添加一个。</translation>
    </message>
    <message>
        <source>depth %1</source>
        <translation>深度 %1</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::ConstraintTools</name>
    <message>
        <source>First choose a bone of this file for the pose.</source>
        <translation>请先为该姿态选择此文件中的骨骼。</translation>
    </message>
    <message>
        <source>Move or rotate %1. Where you let it go becomes the pose. You can pose other bones first.</source>
        <translation>移动或旋转 %1，松开处即成为该姿态。也可以先给其他骨骼摆姿。</translation>
    </message>
    <message>
        <source>Set Pose</source>
        <translation>设置姿态</translation>
    </message>
    <message>
        <source>The pose is stored. The bone takes it as far as its drivers ask for it.</source>
        <translation>姿态已存储。骨骼会按驱动骨骼要求的程度采用它。</translation>
    </message>
    <message>
        <source>Click the joints round a face: four, or three and the first again. Picking a face that is there removes it. Esc ends.</source>
        <translation>依次点击面周围的关节：四个，或三个后再点第一个。拾取已有的面会将其移除。按 Esc 结束。</translation>
    </message>
    <message>
        <source>Pick Face</source>
        <translation>拾取面</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::ContainerRow</name>
    <message>
        <source>Add an item</source>
        <translation>添加一项</translation>
    </message>
    <message>
        <source>Add to %1</source>
        <translation>添加到 %1</translation>
    </message>
    <message>
        <source>More</source>
        <translation>更多</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>All stored fields</source>
        <translation>所有存储的字段</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::DiskWatcher</name>
    <message>
        <source>Another program has changed %1.</source>
        <translation>另一个程序更改了 %1。</translation>
    </message>
    <message>
        <source>If you reload it, your unsaved version stays open in a tab of its own.</source>
        <translation>如果重新载入，未保存的版本将保留在单独的标签页中。</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>重新载入</translation>
    </message>
    <message>
        <source>The file cannot be opened.</source>
        <translation>无法打开文件。</translation>
    </message>
    <message>
        <source>(added)</source>
        <translation>（新增）</translation>
    </message>
    <message>
        <source>(removed)</source>
        <translation>（已删除）</translation>
    </message>
    <message>
        <source>Nothing differs from the saved file.</source>
        <translation>与已保存的文件没有差异。</translation>
    </message>
    <message>
        <source>Changes Since Saving</source>
        <translation>保存后的更改</translation>
    </message>
    <message>
        <source>Bone</source>
        <translation>骨骼</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>字段</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>之前</translation>
    </message>
    <message>
        <source>After</source>
        <translation>之后</translation>
    </message>
    <message>
        <source>If you reload it, your unsaved changes to it are lost.</source>
        <translation>重新加载后，未保存的更改将会丢失。</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::Dock</name>
    <message>
        <source>Drag to move this panel. Double-click to float it, and right-click to hide it.</source>
        <translation>拖动可移动此面板。双击使其浮动，右击可隐藏。</translation>
    </message>
    <message>
        <source>Dock</source>
        <translation>停靠</translation>
    </message>
    <message>
        <source>Float</source>
        <translation>浮动</translation>
    </message>
    <message>
        <source>Hide</source>
        <translation>隐藏</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::DocumentTabs</name>
    <message>
        <source>Open files</source>
        <translation>打开的文件</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::DressDialog</name>
    <message>
        <source>Dress a Character</source>
        <translation>为角色着装</translation>
    </message>
    <message>
        <source>Base skeleton</source>
        <translation>基础骨架</translation>
    </message>
    <message>
        <source>The game&apos;s skeleton, exported as XML</source>
        <translation>导出为 XML 的游戏骨架</translation>
    </message>
    <message>
        <source>Body</source>
        <translation>身体</translation>
    </message>
    <message>
        <source>A model of the skinned body</source>
        <translation>已蒙皮的身体模型</translation>
    </message>
    <message>
        <source>Garment</source>
        <translation>服装</translation>
    </message>
    <message>
        <source>A model of a skirt, a coat or a cape</source>
        <translation>裙子、外套或披风的模型</translation>
    </message>
    <message>
        <source>As the base skeleton suggests</source>
        <translation>根据基础骨架推断</translation>
    </message>
    <message>
        <source>Game</source>
        <translation>游戏</translation>
    </message>
    <message>
        <source>Movement</source>
        <translation>动态</translation>
    </message>
    <message>
        <source>Save in</source>
        <translation>保存到</translation>
    </message>
    <message>
        <source>A folder for the result</source>
        <translation>存放结果的文件夹</translation>
    </message>
    <message>
        <source>Dress</source>
        <translation>着装</translation>
    </message>
    <message>
        <source>Rigsmith lays chains on the garment, weights it, adds collision and tunes the physics, so that the legs stay inside. Your files are not changed.</source>
        <translation>Rigsmith 会在服装上布置链、分配权重、添加碰撞并调校物理，使腿不会穿出。你的文件不会被修改。</translation>
    </message>
    <message>
        <source>Trying settings in five motions…</source>
        <translation>正在用五种动作尝试各种设置…</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>选择…</translation>
    </message>
    <message>
        <source>That folder&apos;s add-on is open. Close it first, or choose another folder.</source>
        <translation>该文件夹的附加件已打开。请先关闭它，或选择其他文件夹。</translation>
    </message>
    <message>
        <source>%1 holds an earlier result.</source>
        <translation>%1 中已有先前的结果。</translation>
    </message>
    <message>
        <source>The files that are replaced are kept as backups.</source>
        <translation>被替换的文件会保留为备份。</translation>
    </message>
    <message>
        <source>Replace It</source>
        <translation>替换</translation>
    </message>
    <message>
        <source>Nothing was written.</source>
        <translation>未写入任何内容。</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::EditWarnings</name>
    <message>
        <source>%1 is gone, but is still used by %2.</source>
        <translation>%1 已不存在，但仍被 %2 使用。</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::EulerEditor</name>
    <message>
        <source>Degrees about %1</source>
        <translation>绕 %1 的度数</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::ExportDialog</name>
    <message>
        <source>The whole character: base and add-ons, merged</source>
        <translation>整个角色：合并基础骨架和附加件</translation>
    </message>
    <message>
        <source>The preview, baked as a clip of</source>
        <translation>预览，烘焙为片段，时长</translation>
    </message>
    <message>
        <source>Export GLB</source>
        <translation>导出 GLB</translation>
    </message>
    <message>
        <source>Seconds to bake</source>
        <translation>烘焙秒数</translation>
    </message>
    <message>
        <source> s</source>
        <translation> 秒</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>导出…</translation>
    </message>
    <message>
        <source>Export the bones, and also:</source>
        <translation>导出骨骼，以及：</translation>
    </message>
    <message>
        <source>Binary glTF (*.glb)</source>
        <translation>二进制 glTF (*.glb)</translation>
    </message>
    <message>
        <source>The meshes on show, with their weights, materials and textures</source>
        <translation>显示中的网格，及其权重、材质和纹理</translation>
    </message>
    <message>
        <source>All of the scene&apos;s clips (%1), each baked once</source>
        <translation>场景的全部片段（%1），各烘焙一次</translation>
    </message>
    <message>
        <source>What is left out</source>
        <translation>略去的内容</translation>
    </message>
    <message>
        <source>Nothing.</source>
        <translation>无。</translation>
    </message>
    <message>
        <source>Left out:</source>
        <translation>略去：</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::ExportPage</name>
    <message>
        <source>Writes these meshes as the GLB that AnvilToolkit imports. It finds each material by the game&apos;s ID.</source>
        <translation>将这些网格写成 AnvilToolkit 可导入的 GLB。它通过游戏中的 ID 查找每个材质。</translation>
    </message>
    <message>
        <source>Meshes to export</source>
        <translation>要导出的网格</translation>
    </message>
    <message>
        <source>The scene has no mesh yet.</source>
        <translation>场景中还没有网格。</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>导出…</translation>
    </message>
    <message>
        <source>Material ID of %1</source>
        <translation>%1 的材质 ID</translation>
    </message>
    <message>
        <source>Material ID</source>
        <translation>材质 ID</translation>
    </message>
    <message>
        <source>A Material ID is a whole number in decimal, and &quot;%1&quot; is none.</source>
        <translation>材质 ID 是十进制整数，而“%1”不是。</translation>
    </message>
    <message>
        <source>Set Material ID</source>
        <translation>设置材质 ID</translation>
    </message>
    <message>
        <source>Export for the Toolkit</source>
        <translation>为工具包导出</translation>
    </message>
    <message>
        <source>%1 was written.</source>
        <translation>已写入 %1。</translation>
    </message>
    <message>
        <source>Nothing was exported.</source>
        <translation>未导出任何内容。</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::FieldEditor</name>
    <message>
        <source>Set %1</source>
        <translation>设置 %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a finite number.</source>
        <translation>“%1”不是有限数值。</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::FieldGrid</name>
    <message>
        <source>Show More</source>
        <translation>显示更多</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::FileCommands</name>
    <message>
        <source>Untitled %1</source>
        <translation>未命名 %1</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n error(s) that may crash the game.</source>
        <translation>
            <numerusform>%1 有 %n 个可能使游戏崩溃的错误。</numerusform>
        </translation>
    </message>
    <message>
        <source>Save Anyway</source>
        <translation>仍然保存</translation>
    </message>
    <message>
        <source>The file cannot be opened.</source>
        <translation>无法打开文件。</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>%1 has changed on disk since you opened it.</source>
        <translation>%1 在打开后已在磁盘上被更改。</translation>
    </message>
    <message>
        <source>If you save over it, that version is kept as the backup.</source>
        <translation>如果覆盖保存，该版本会保留为备份。</translation>
    </message>
    <message>
        <source>Save Over It</source>
        <translation>覆盖保存</translation>
    </message>
    <message>
        <source>The file was not saved.</source>
        <translation>文件未保存。</translation>
    </message>
    <message>
        <source>The file was not saved. Your edits are still here.</source>
        <translation>文件未保存。你的编辑仍在。</translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation>是否保存对 %1 的更改？</translation>
    </message>
    <message>
        <source>They are lost if you do not.</source>
        <translation>不保存将丢失更改。</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>不保存</translation>
    </message>
    <message>
        <source>The skeleton cannot be converted without losing data.</source>
        <translation>无法在不丢失数据的情况下转换骨架。</translation>
    </message>
    <message>
        <source>This is a converted copy, not yet saved.</source>
        <translation>这是转换后的副本，尚未保存。</translation>
    </message>
    <message>
        <source>The spelling of %1 is inferred.</source>
        <translation>%1 的拼写是推测的。</translation>
    </message>
    <message>
        <source>Load Bone Names</source>
        <translation>加载骨骼名称</translation>
    </message>
    <message>
        <source>Name lists (*.txt *.csv *.tsv);;All files (*)</source>
        <translation>名称列表 (*.txt *.csv *.tsv);;所有文件 (*)</translation>
    </message>
    <message>
        <source>The names cannot be loaded.</source>
        <translation>无法加载名称。</translation>
    </message>
    <message numerus="yes">
        <source>Loaded %n name(s). The list is read again at each start.</source>
        <translation>
            <numerusform>已加载 %n 个名称。每次启动时会重新读取列表。</numerusform>
        </translation>
    </message>
    <message>
        <source>Not all that %1 was last seen with could be opened.</source>
        <translation>上次与 %1 一起使用的文件未能全部打开。</translation>
    </message>
    <message>
        <source>All that Rigsmith reads</source>
        <translation>Rigsmith 可读取的所有文件</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>所有文件 (*)</translation>
    </message>
    <message>
        <source>Save %1 As</source>
        <translation>将 %1 另存为</translation>
    </message>
    <message>
        <source>%1 is open too. Close it first, or choose another name.</source>
        <translation>%1 也已打开。请先关闭它，或另选名称。</translation>
    </message>
    <message>
        <source>%1 has no file yet.</source>
        <translation>%1 还没有对应的文件。</translation>
    </message>
    <message>
        <source>A scene only names its files, so this one must be saved first.</source>
        <translation>场景只记录文件名，因此必须先保存此文件。</translation>
    </message>
    <message>
        <source>Save It…</source>
        <translation>保存…</translation>
    </message>
    <message>
        <source>This scene holds which base, add-ons, meshes, clips and graphs go together.</source>
        <translation>此场景记录哪些基础骨架、附加骨架、网格、片段和动画图配合使用。</translation>
    </message>
    <message>
        <source>The example&apos;s files cannot be made or read.</source>
        <translation>无法创建或读取示例的文件。</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::FitStep</name>
    <message>
        <source>Use the Best Fit</source>
        <translation>使用最佳适配</translation>
    </message>
    <message>
        <source>What the fit did</source>
        <translation>适配结果</translation>
    </message>
    <message>
        <source>Overall scale</source>
        <translation>整体缩放</translation>
    </message>
    <message>
        <source>The size of the trunk and head, and the thickness of the limbs.</source>
        <translation>躯干和头部的大小，以及四肢的粗细。</translation>
    </message>
    <message>
        <source>Shoulder width</source>
        <translation>肩宽</translation>
    </message>
    <message>
        <source>At 100% the arms start at the game&apos;s shoulder joints.</source>
        <translation>为 100% 时，手臂从游戏的肩关节处开始。</translation>
    </message>
    <message>
        <source>Heel height</source>
        <translation>鞋跟高度</translation>
    </message>
    <message>
        <source>Raises the heels. The toes stay on the ground.</source>
        <translation>抬高脚跟，脚尖仍着地。</translation>
    </message>
    <message>
        <source>The game&apos;s animations fix where the joints are, so the mesh is moved onto them.</source>
        <translation>游戏动画固定了关节的位置，因此要把网格移到关节上。</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::FlagEditor</name>
    <message>
        <source>mixed</source>
        <translation>多个值</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::GarmentPanel</name>
    <message>
        <source>Properties</source>
        <translation>属性</translation>
    </message>
    <message>
        <source>Ring</source>
        <translation>链环</translation>
    </message>
    <message>
        <source>Weights</source>
        <translation>权重</translation>
    </message>
    <message>
        <source>Collision</source>
        <translation>碰撞</translation>
    </message>
    <message>
        <source>Tune</source>
        <translation>调校</translation>
    </message>
    <message>
        <source>Export for the toolkit</source>
        <translation>为工具包导出</translation>
    </message>
    <message>
        <source>Garment</source>
        <translation>服装</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::GraphCanvas</name>
    <message>
        <source>States and links</source>
        <translation>状态和连接</translation>
    </message>
    <message>
        <source>Add State</source>
        <translation>添加状态</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>This view has no states. Right-click to add one.</source>
        <translation>此视图没有状态。右键单击可添加。</translation>
    </message>
    <message>
        <source>Move State</source>
        <translation>移动状态</translation>
    </message>
    <message>
        <source>Add Link</source>
        <translation>添加连接</translation>
    </message>
    <message>
        <source>Show a State Here…</source>
        <translation>在此显示状态…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>框显全部</translation>
    </message>
    <message>
        <source>Show State</source>
        <translation>显示状态</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::GraphCommands</name>
    <message>
        <source>Close Graph</source>
        <translation>关闭动画图</translation>
    </message>
    <message>
        <source>Open Animation Graph</source>
        <translation>打开动画图</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::GraphPanel</name>
    <message>
        <source>All states</source>
        <translation>所有状态</translation>
    </message>
    <message>
        <source>An upper-body graph plays over the full-body one. Open one, or start a new one.</source>
        <translation>上半身动画图叠加在全身动画图之上播放。请打开或新建一个。</translation>
    </message>
    <message>
        <source>A graph plays starts, stops and jumps on demand, to show how the physics reacts.</source>
        <translation>动画图可按需播放起步、停止和跳跃，以展示物理的反应。</translation>
    </message>
    <message>
        <source>No graph</source>
        <translation>无动画图</translation>
    </message>
    <message>
        <source>Open, save or close a graph</source>
        <translation>打开、保存或关闭动画图</translation>
    </message>
    <message>
        <source>Problems (%1)</source>
        <translation>问题 (%1)</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>pose held; see Clips</source>
        <translation>保持姿态；见“片段”</translation>
    </message>
    <message>
        <source>Arrows steer, Shift runs, J jumps</source>
        <translation>方向键转向，Shift 奔跑，J 跳跃</translation>
    </message>
    <message>
        <source>Turn on Drive Preview to play it</source>
        <translation>开启“驱动预览”以播放</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>层</translation>
    </message>
    <message>
        <source>Full body</source>
        <translation>全身</translation>
    </message>
    <message>
        <source>Upper body</source>
        <translation>上半身</translation>
    </message>
    <message>
        <source>View</source>
        <translation>视图</translation>
    </message>
    <message>
        <source>Add a state</source>
        <translation>添加状态</translation>
    </message>
    <message>
        <source>Drive Preview</source>
        <translation>驱动预览</translation>
    </message>
    <message>
        <source>Let the graph move the character. The arrow keys steer, Shift runs and J jumps.</source>
        <translation>让动画图移动角色。方向键转向，Shift 奔跑，J 跳跃。</translation>
    </message>
    <message>
        <source>Graph file</source>
        <translation>动画图文件</translation>
    </message>
    <message>
        <source>New Graph</source>
        <translation>新建动画图</translation>
    </message>
    <message>
        <source>Open Graph…</source>
        <translation>打开动画图…</translation>
    </message>
    <message>
        <source>Built-in Locomotion</source>
        <translation>内置移动动画图</translation>
    </message>
    <message>
        <source>Save Graph</source>
        <translation>保存动画图</translation>
    </message>
    <message>
        <source>Save Graph As…</source>
        <translation>动画图另存为…</translation>
    </message>
    <message>
        <source>Close Graph</source>
        <translation>关闭动画图</translation>
    </message>
    <message>
        <source>Try Built-in Locomotion</source>
        <translation>试用内置移动动画图</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>输入</translation>
    </message>
    <message>
        <source>Query</source>
        <translation>查询</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>编辑</translation>
    </message>
    <message>
        <source>Clips</source>
        <translation>片段</translation>
    </message>
    <message>
        <source>Animation graph</source>
        <translation>动画图</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::GraphProblemList</name>
    <message>
        <source>Graph problems</source>
        <translation>动画图问题</translation>
    </message>
    <message>
        <source>No problems found. Any that come up while it runs will show here.</source>
        <translation>未发现问题。运行时出现的问题会显示在此。</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>第 %1 行</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::ImportDialog</name>
    <message>
        <source>Re-aim along +X</source>
        <translation>沿 +X 重新定向</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>导入 %1</translation>
    </message>
    <message>
        <source>What the import does</source>
        <translation>导入所做的处理</translation>
    </message>
    <message>
        <source>The joints are taken as they are.</source>
        <translation>关节按原样导入。</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>导入</translation>
    </message>
    <message>
        <source>A new skeleton</source>
        <translation>新骨架</translation>
    </message>
    <message>
        <source>Bones added to %1</source>
        <translation>添加到 %1 的骨骼</translation>
    </message>
    <message>
        <source>Leave as it is</source>
        <translation>保持原样</translation>
    </message>
    <message>
        <source>Turn from %1 to +X</source>
        <translation>从 %1 转到 +X</translation>
    </message>
    <message>
        <source>Import as</source>
        <translation>导入为</translation>
    </message>
    <message>
        <source>Dialect</source>
        <translation>方言</translation>
    </message>
    <message>
        <source>Up axis</source>
        <translation>向上轴</translation>
    </message>
    <message>
        <source>The toolkit&apos;s GLB files need +Z.</source>
        <translation>工具包的 GLB 文件需要 +Z。</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>缩放</translation>
    </message>
    <message>
        <source>Metres in one unit of the file.</source>
        <translation>文件中一个单位对应的米数。</translation>
    </message>
    <message>
        <source>Facing</source>
        <translation>朝向</translation>
    </message>
    <message>
        <source>Bones</source>
        <translation>骨骼</translation>
    </message>
    <message>
        <source>Physics needs it for Blender&apos;s bones.</source>
        <translation>Blender 的骨骼需要此项才能用于物理。</translation>
    </message>
    <message>
        <source>All</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>Bind pose (rest position)</source>
        <translation>绑定姿势（静止位置）</translation>
    </message>
    <message>
        <source>As posed in the file</source>
        <translation>按文件中的姿势</translation>
    </message>
    <message>
        <source>Armature</source>
        <translation>骨架</translation>
    </message>
    <message>
        <source>Pose</source>
        <translation>姿势</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::ImportPreview</name>
    <message>
        <source>Preview</source>
        <translation>预览</translation>
    </message>
    <message>
        <source>Drag to turn, and scroll to zoom. The short red lines are the bones&apos; own +X.</source>
        <translation>拖动以旋转，滚动以缩放。红色短线是各骨骼自身的 +X。</translation>
    </message>
    <message>
        <source>+X, forward</source>
        <translation>+X，前方</translation>
    </message>
    <message>
        <source>There is nothing to import with these settings.</source>
        <translation>按这些设置没有可导入的内容。</translation>
    </message>
    <message>
        <source>Bones: %1    Size: %2 × %3 × %4 m</source>
        <translation>骨骼：%1    尺寸：%2 × %3 × %4 m</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::InputsPage</name>
    <message>
        <source>%1, priority %2. The preview supplies it until you set it.</source>
        <translation>%1，优先级 %2。在你设置之前由预览提供。</translation>
    </message>
    <message>
        <source>%1, priority %2.</source>
        <translation>%1，优先级 %2。</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Not Set</source>
        <translation>未设置</translation>
    </message>
    <message>
        <source>Player</source>
        <translation>玩家</translation>
    </message>
    <message>
        <source>Passes over the states that are skipped for players.</source>
        <translation>略过设为玩家跳过的状态。</translation>
    </message>
    <message>
        <source>In a hurry</source>
        <translation>匆忙</translation>
    </message>
    <message>
        <source>Cuts short the states that can be hurried.</source>
        <translation>缩短可被催促的状态。</translation>
    </message>
    <message>
        <source>Manual phase</source>
        <translation>手动相位</translation>
    </message>
    <message>
        <source>Poses the animations that have Manual update.</source>
        <translation>决定启用了“手动更新”的动画的姿态。</translation>
    </message>
    <message>
        <source>not set</source>
        <translation>未设置</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::ItemEditor</name>
    <message>
        <source>Remove the link</source>
        <translation>移除连接</translation>
    </message>
    <message>
        <source>Click a state or a link to edit it. Ctrl+drag from one state to another links them.</source>
        <translation>单击状态或连接进行编辑。按住 Ctrl 从一个状态拖到另一个可连接它们。</translation>
    </message>
    <message>
        <source>Randomizer sets</source>
        <translation>随机集</translation>
    </message>
    <message>
        <source>Add a randomizer set</source>
        <translation>添加随机集</translation>
    </message>
    <message>
        <source>Add Randomizer Set</source>
        <translation>添加随机集</translation>
    </message>
    <message>
        <source>Rename State</source>
        <translation>重命名状态</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Remove the state</source>
        <translation>移除状态</translation>
    </message>
    <message>
        <source>Playing</source>
        <translation>播放</translation>
    </message>
    <message>
        <source>Set Criterion</source>
        <translation>设置条件</translation>
    </message>
    <message>
        <source>Select when</source>
        <translation>选择条件</translation>
    </message>
    <message>
        <source>Add a criterion</source>
        <translation>添加条件</translation>
    </message>
    <message>
        <source>any value</source>
        <translation>任意值</translation>
    </message>
    <message>
        <source>A value, or a range such as 0 .. 1. Left empty, it cancels an inherited criterion.</source>
        <translation>一个值，或 0 .. 1 这样的范围。留空则取消继承的条件。</translation>
    </message>
    <message>
        <source>Remove the criterion</source>
        <translation>移除条件</translation>
    </message>
    <message>
        <source>Links to</source>
        <translation>连接到</translation>
    </message>
    <message>
        <source>Add a link</source>
        <translation>添加连接</translation>
    </message>
    <message>
        <source>Add Link</source>
        <translation>添加连接</translation>
    </message>
    <message>
        <source>Remove the set</source>
        <translation>移除随机集</translation>
    </message>
    <message>
        <source>Chance %1%</source>
        <translation>几率 %1%</translation>
    </message>
    <message>
        <source>Remove the animation</source>
        <translation>移除动画</translation>
    </message>
    <message>
        <source>Another animation</source>
        <translation>其他动画</translation>
    </message>
    <message>
        <source>Add an animation</source>
        <translation>添加动画</translation>
    </message>
    <message>
        <source>Add Animation</source>
        <translation>添加动画</translation>
    </message>
    <message>
        <source>Set %1</source>
        <translation>设置 %1</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>unreadable</source>
        <translation>无法读取</translation>
    </message>
    <message>
        <source> s</source>
        <translation> 秒</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>输入</translation>
    </message>
    <message>
        <source>Add an input</source>
        <translation>添加输入</translation>
    </message>
    <message>
        <source>One of several keys</source>
        <translation>多个键之一</translation>
    </message>
    <message>
        <source>A whole number</source>
        <translation>整数</translation>
    </message>
    <message>
        <source>Any number</source>
        <translation>任意数字</translation>
    </message>
    <message>
        <source>Add Input</source>
        <translation>添加输入</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>视图</translation>
    </message>
    <message>
        <source>Add a view</source>
        <translation>添加视图</translation>
    </message>
    <message>
        <source>Add View</source>
        <translation>添加视图</translation>
    </message>
    <message>
        <source>Modifiers</source>
        <translation>修改器</translation>
    </message>
    <message>
        <source>Add a modifier</source>
        <translation>添加修改器</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>添加 %1</translation>
    </message>
    <message>
        <source>‹ Back to the list</source>
        <translation>‹ 返回列表</translation>
    </message>
    <message>
        <source>Its keys</source>
        <translation>键</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>范围</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>默认值</translation>
    </message>
    <message>
        <source>This kind has no effect here.</source>
        <translation>此类型在这里不起作用。</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>输入</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>值</translation>
    </message>
    <message>
        <source>Attach a modifier</source>
        <translation>附加修改器</translation>
    </message>
    <message>
        <source>The graph has no modifiers. Click the diagram&apos;s background to add one.</source>
        <translation>动画图没有修改器。点击图的背景即可添加。</translation>
    </message>
    <message>
        <source>Attach Modifier</source>
        <translation>附加修改器</translation>
    </message>
    <message>
        <source>Detach the modifier</source>
        <translation>分离修改器</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::LineRow</name>
    <message>
        <source>Quads: %1
Triangles: %2</source>
        <translation>四边面：%1
三角面：%2</translation>
    </message>
    <message>
        <source>None yet. Another constraint&apos;s menu moves it here.</source>
        <translation>暂无。可通过其他约束的菜单将其移入。</translation>
    </message>
    <message>
        <source>Drag the bone in the view to where this pose should put it.</source>
        <translation>在视图中把骨骼拖到此姿态应使其到达的位置。</translation>
    </message>
    <message>
        <source>Pick</source>
        <translation>拾取</translation>
    </message>
    <message>
        <source>Faces tie neighbouring particles together. Pick their corners in the view.</source>
        <translation>面把相邻粒子连在一起。请在视图中拾取面的角点。</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::LivelinessSlider</name>
    <message>
        <source>From calm to lively</source>
        <translation>从沉稳到灵动</translation>
    </message>
    <message>
        <source>Calm</source>
        <translation>沉稳</translation>
    </message>
    <message>
        <source>Lively</source>
        <translation>灵动</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::MainWindow</name>
    <message>
        <source>Orbit: middle button or Alt+drag · Pan: add Shift · Zoom: wheel</source>
        <translation>环绕：中键或 Alt+拖动 · 平移：加按 Shift · 缩放：滚轮</translation>
    </message>
    <message>
        <source>%1 selected</source>
        <translation>已选 %1</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::ManualWindow</name>
    <message>
        <source>Contents</source>
        <translation>目录</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>手册</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>上一步</translation>
    </message>
    <message>
        <source>Find on this page</source>
        <translation>在本页中查找</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::MapStep</name>
    <message>
        <source>Forget My Pairs</source>
        <translation>清除我的配对</translation>
    </message>
    <message>
        <source>The main joints all have partners.</source>
        <translation>主要关节都已配对。</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::ModelCommands</name>
    <message>
        <source>Import</source>
        <translation>导入</translation>
    </message>
    <message>
        <source>Add Meshes</source>
        <translation>添加网格</translation>
    </message>
    <message>
        <source>Add Clips</source>
        <translation>添加片段</translation>
    </message>
    <message>
        <source>What should be taken from %1?</source>
        <translation>要从 %1 中获取什么？</translation>
    </message>
    <message>
        <source>Meshes and clips are shown on the open skeleton, and do not change it.</source>
        <translation>网格和片段显示在打开的骨架上，不会更改它。</translation>
    </message>
    <message>
        <source>Its Mesh</source>
        <translation>网格</translation>
    </message>
    <message>
        <source>Its Clips</source>
        <translation>片段</translation>
    </message>
    <message>
        <source>Its Bones…</source>
        <translation>骨骼…</translation>
    </message>
    <message>
        <source>A model.cfg needs choices. Use File &gt; Import, or rigsmith-cli import.</source>
        <translation>model.cfg 需要进行选择。请使用“文件 &gt; 导入”或 rigsmith-cli import。</translation>
    </message>
    <message>
        <source>Import Bones</source>
        <translation>导入骨骼</translation>
    </message>
    <message>
        <source>%1 was written.</source>
        <translation>已写入 %1。</translation>
    </message>
    <message>
        <source>Nothing was exported.</source>
        <translation>未导出任何内容。</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>导入 %1</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::ModifierCommands</name>
    <message>
        <source>skipped</source>
        <translation>已跳过</translation>
    </message>
    <message>
        <source>not simulated</source>
        <translation>未模拟</translation>
    </message>
    <message>
        <source>recovered</source>
        <translation>已还原</translation>
    </message>
    <message>
        <source>The preview follows maths that others recovered from a game&apos;s code.</source>
        <translation>预览采用他人从游戏代码中还原的算法。</translation>
    </message>
    <message>
        <source>approximated</source>
        <translation>近似</translation>
    </message>
    <message>
        <source>The game&apos;s maths is unknown, so the preview is a guess from the fields.</source>
        <translation>游戏的算法未知，预览是根据字段推测的。</translation>
    </message>
    <message>
        <source>Some of its field names are Rigsmith&apos;s own, so the toolkit may not import it.</source>
        <translation>部分字段名是 Rigsmith 自定的，工具包可能无法导入。</translation>
    </message>
    <message>
        <source>Move into the List reflex3/%1</source>
        <translation>移入列表 reflex3/%1</translation>
    </message>
    <message>
        <source>Move into a List</source>
        <translation>移入列表</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>复制</translation>
    </message>
    <message>
        <source>Set the Offset to Keep the Rest Pose</source>
        <translation>设置偏移以保持静置姿态</translation>
    </message>
    <message>
        <source>Set Offset</source>
        <translation>设置偏移</translation>
    </message>
    <message>
        <source>Open %1</source>
        <translation>打开 %1</translation>
    </message>
    <message>
        <source>Not for %1</source>
        <translation>不适用于 %1</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>添加 %1</translation>
    </message>
    <message>
        <source>Paste Modifiers</source>
        <translation>粘贴修改器</translation>
    </message>
    <message>
        <source>Looking through your exports…</source>
        <translation>正在查看你的导出文件…</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Folder of Exported Skeletons</source>
        <translation>导出骨架所在的文件夹</translation>
    </message>
    <message>
        <source>No skeleton in that folder has modifiers.</source>
        <translation>该文件夹中的骨架都没有修改器。</translation>
    </message>
    <message>
        <source>New modifiers of these classes will be cloned from your exports: %1.</source>
        <translation>这些类的新修改器将从你的导出文件克隆：%1。</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::NoticeBar</name>
    <message>
        <source>Show All</source>
        <translation>显示全部</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>What Changed</source>
        <translation>更改内容</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::NumberBox</name>
    <message>
        <source>mixed</source>
        <translation>多个值</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::OpenDocument</name>
    <message>
        <source>Toolkit XML (*.xml *.XML);;All files (*)</source>
        <translation>工具包 XML (*.xml *.XML);;所有文件 (*)</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::OpenGraph</name>
    <message>
        <source>Locomotion</source>
        <translation>移动</translation>
    </message>
    <message>
        <source>New graph</source>
        <translation>新动画图</translation>
    </message>
    <message>
        <source>Animation graphs (*.xml);;All files (*)</source>
        <translation>动画图 (*.xml);;所有文件 (*)</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::OpenScene</name>
    <message>
        <source>Untitled</source>
        <translation>未命名</translation>
    </message>
    <message>
        <source>Rigsmith scenes (*.rigscene)</source>
        <translation>Rigsmith 场景 (*.rigscene)</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::PartsPopup</name>
    <message>
        <source>Meshes</source>
        <translation>网格</translation>
    </message>
    <message>
        <source>Materials</source>
        <translation>材质</translation>
    </message>
    <message>
        <source>Show %1</source>
        <translation>显示 %1</translation>
    </message>
    <message>
        <source>Hide %1</source>
        <translation>隐藏 %1</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::PlaceEditor</name>
    <message>
        <source>Degrees about %1</source>
        <translation>绕 %1 的度数</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::PortCommands</name>
    <message>
        <source>%1 has changed, and is shown with the old add-on. Port it again to bring the add-on and mesh.glb up to date.</source>
        <translation>%1 已更改，目前仍与旧的附加件一起显示。请重新移植以更新附加件和 mesh.glb。</translation>
    </message>
    <message>
        <source>The file cannot be used.</source>
        <translation>无法使用该文件。</translation>
    </message>
    <message>
        <source>Write into %1, which is not empty?</source>
        <translation>%1 不是空文件夹，仍要写入吗？</translation>
    </message>
    <message>
        <source>An earlier port there is replaced, with any changes that you made to it. Its files are kept as backups.</source>
        <translation>其中先前的移植及您所做的更改将被替换。原文件会保留为备份。</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>写入</translation>
    </message>
    <message>
        <source>Nothing was written.</source>
        <translation>未写入任何内容。</translation>
    </message>
    <message>
        <source>The port was written to %1. Its report.txt lists the steps that are left in the toolkit.</source>
        <translation>移植结果已写入 %1。其中的 report.txt 列出了还需在工具包中完成的步骤。</translation>
    </message>
    <message>
        <source>The file cannot be opened.</source>
        <translation>无法打开文件。</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::PortDialog</name>
    <message>
        <source>Back</source>
        <translation>上一步</translation>
    </message>
    <message>
        <source>Port a Character</source>
        <translation>移植角色</translation>
    </message>
    <message>
        <source>Model and Base</source>
        <translation>模型与基础骨架</translation>
    </message>
    <message>
        <source>Bone Map</source>
        <translation>骨骼映射</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>适配</translation>
    </message>
    <message>
        <source>Chains</source>
        <translation>链</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Leave without saving the port?</source>
        <translation>不保存移植就离开吗？</translation>
    </message>
    <message>
        <source>Nothing has been written, and your settings will be lost.</source>
        <translation>尚未写入任何内容，您的设置将会丢失。</translation>
    </message>
    <message>
        <source>Leave</source>
        <translation>离开</translation>
    </message>
    <message>
        <source>Save and Open</source>
        <translation>保存并打开</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>下一步</translation>
    </message>
    <message>
        <source>The character will run here.</source>
        <translation>角色将在这里奔跑。</translation>
    </message>
    <message>
        <source>On its own skeleton</source>
        <translation>使用其自带骨架</translation>
    </message>
    <message>
        <source>Updating…</source>
        <translation>正在更新…</translation>
    </message>
    <message>
        <source>With first values. The last step tunes them.</source>
        <translation>使用初始值，最后一步会进行调校。</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::PortSession</name>
    <message>
        <source>The file holds no mesh. Choose the character&apos;s own file.</source>
        <translation>该文件不含网格。请选择角色本身的文件。</translation>
    </message>
    <message>
        <source>This is not a skeleton.</source>
        <translation>这不是骨架。</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::ProblemsPanel</name>
    <message>
        <source>Problems</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>No problems found. Any that an edit causes will show here.</source>
        <translation>未发现问题。编辑引起的问题会显示在此。</translation>
    </message>
    <message>
        <source>Apply the Fix</source>
        <translation>应用修复</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>第 %1 行</translation>
    </message>
    <message>
        <source>Fix: %1</source>
        <translation>修复：%1</translation>
    </message>
    <message>
        <source>Or: %1</source>
        <translation>或：%1</translation>
    </message>
    <message>
        <source>Fix All</source>
        <translation>全部修复</translation>
    </message>
    <message>
        <source>Apply every fix that needs no decision, as one step.</source>
        <translation>一步应用所有无需决定的修复。</translation>
    </message>
    <message>
        <source>%1 problems of one kind in %2:</source>
        <translation>%2 中有 %1 个同类问题：</translation>
    </message>
    <message>
        <source>%1 like this: %2</source>
        <translation>%1 个同类问题：%2</translation>
    </message>
    <message>
        <source>Fold</source>
        <translation>折叠</translation>
    </message>
    <message>
        <source>List them</source>
        <translation>展开</translation>
    </message>
    <message>
        <source>Fix all: %1</source>
        <translation>全部修复：%1</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::ProgressDialog</name>
    <message>
        <source>Opening</source>
        <translation>正在打开</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>正在读取 %1</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::ProgressRow</name>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::PropertyPanel</name>
    <message>
        <source>Bone</source>
        <translation>骨骼</translation>
    </message>
    <message>
        <source>Transform</source>
        <translation>变换</translation>
    </message>
    <message>
        <source>Add Reflex3…</source>
        <translation>添加 Reflex3…</translation>
    </message>
    <message>
        <source>xyzw</source>
        <translation>xyzw</translation>
    </message>
    <message>
        <source>Show rotations as quaternions</source>
        <translation>以四元数显示旋转</translation>
    </message>
    <message numerus="yes">
        <source>%n bone(s)</source>
        <translation>
            <numerusform>%n 根骨骼</numerusform>
        </translation>
    </message>
    <message>
        <source>Hash %1 · %2</source>
        <translation>哈希 %1 · %2</translation>
    </message>
    <message>
        <source>A change applies to all of them.</source>
        <translation>更改会应用于全部所选项。</translation>
    </message>
    <message>
        <source>Other fields</source>
        <translation>其他字段</translation>
    </message>
    <message>
        <source>Select a bone to edit it.</source>
        <translation>选择骨骼以进行编辑。</translation>
    </message>
    <message>
        <source>Point at a field to read what it does. Drag a number sideways to change it.</source>
        <translation>指向字段可查看其作用。左右拖动数值可更改它。</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::QueryList</name>
    <message>
        <source>State Query</source>
        <translation>状态查询</translation>
    </message>
    <message>
        <source>rank %1</source>
        <translation>排名 %1</translation>
    </message>
    <message>
        <source>%1 Change the inputs or a state&apos;s criteria.</source>
        <translation>%1请更改输入或某个状态的条件。</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::RangeEditor</name>
    <message>
        <source>Set %1</source>
        <translation>设置 %1</translation>
    </message>
    <message>
        <source>%1, from</source>
        <translation>%1，从</translation>
    </message>
    <message>
        <source>%1, to</source>
        <translation>%1，到</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a finite number.</source>
        <translation>“%1”不是有限数值。</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::Recovery</name>
    <message>
        <source>Recovery copies cannot be written to %1, so save often.</source>
        <translation>无法将恢复副本写入 %1，请经常保存。</translation>
    </message>
    <message>
        <source>Rigsmith did not close properly. Restore the unsaved work?</source>
        <translation>Rigsmith 未正常关闭。要恢复未保存的工作吗？</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>不保存</translation>
    </message>
    <message>
        <source>Not everything could be restored.</source>
        <translation>未能恢复全部内容。</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::ResultStep</name>
    <message>
        <source>Report</source>
        <translation>报告</translation>
    </message>
    <message>
        <source>What was made and guessed will be listed here.</source>
        <translation>生成和推测的内容将列在这里。</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>文件夹</translation>
    </message>
    <message>
        <source>Choose the folder</source>
        <translation>选择文件夹</translation>
    </message>
    <message>
        <source>It gets the add-on, the mesh for the toolkit, the report, and a scene in which all stays editable.</source>
        <translation>其中将写入附加件、供工具包使用的网格、报告，以及一个可继续编辑的场景。</translation>
    </message>
    <message>
        <source>Cancel Tuning</source>
        <translation>取消调校</translation>
    </message>
    <message>
        <source>Start Again</source>
        <translation>重新开始</translation>
    </message>
    <message>
        <source>The character is ready for %1.</source>
        <translation>角色已可用于 %1。</translation>
    </message>
    <message>
        <source>Guessed or missed:</source>
        <translation>推测或未达成：</translation>
    </message>
    <message>
        <source>The character could not be ported.</source>
        <translation>无法移植该角色。</translation>
    </message>
    <message>
        <source>Building the add-on and tuning its chains…</source>
        <translation>正在生成附加件并调校各链…</translation>
    </message>
    <message>
        <source>The tuning was cancelled.</source>
        <translation>调校已取消。</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::RiggingCommands</name>
    <message>
        <source>Aim %1</source>
        <translation>转向 %1</translation>
    </message>
    <message>
        <source>Subdivide %1</source>
        <translation>细分 %1</translation>
    </message>
    <message>
        <source>Mirror %1</source>
        <translation>镜像 %1</translation>
    </message>
    <message>
        <source>Duplicate %1</source>
        <translation>创建 %1 的副本</translation>
    </message>
    <message>
        <source>Make Chain</source>
        <translation>创建物理链</translation>
    </message>
    <message>
        <source>Set Roll</source>
        <translation>设置扭转</translation>
    </message>
    <message>
        <source>Degrees about the bone. At 0 its Z points up.</source>
        <translation>绕骨骼的角度。为 0 时其 Z 轴朝上。</translation>
    </message>
    <message>
        <source>Roll %1</source>
        <translation>扭转 %1</translation>
    </message>
    <message>
        <source>Rename Bones</source>
        <translation>重命名骨骼</translation>
    </message>
    <message>
        <source>Paste under %1</source>
        <translation>粘贴到 %1 下</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::RingPage</name>
    <message>
        <source>Lays chains of bones round a skirt, a coat or a cape, and gives them physics.</source>
        <translation>沿裙子、外套或披风布置一圈骨骼链，并赋予物理。</translation>
    </message>
    <message>
        <source>Lay on</source>
        <translation>布置于</translation>
    </message>
    <message>
        <source>Hang from</source>
        <translation>悬挂于</translation>
    </message>
    <message>
        <source>Chains</source>
        <translation>链</translation>
    </message>
    <message>
        <source>Links of each</source>
        <translation>每条的节数</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>半径</translation>
    </message>
    <message>
        <source>Flare</source>
        <translation>外展角</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>Make Ring</source>
        <translation>创建链环</translation>
    </message>
    <message>
        <source>No mesh</source>
        <translation>无网格</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>The ring is made. To change it, undo first. Collision is next.</source>
        <translation>链环已创建。如需更改，请先撤销。下一步是碰撞。</translation>
    </message>
    <message>
        <source>%1 bones under %2.</source>
        <translation>%2 下的 %1 根骨骼。</translation>
    </message>
    <message>
        <source>The character has no hips. Choose the bone to hang the ring from.</source>
        <translation>角色没有髋部。请选择悬挂链环的骨骼。</translation>
    </message>
    <message>
        <source>%1 has no bone %2. Choose another to hang the ring from, or add the base skeleton to the scene.</source>
        <translation>%1 没有骨骼 %2。请另选一根来悬挂链环，或将基础骨架加入场景。</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::RunningView</name>
    <message>
        <source>Motion</source>
        <translation>动作</translation>
    </message>
    <message>
        <source>Front</source>
        <translation>正面</translation>
    </message>
    <message>
        <source>Side</source>
        <translation>侧面</translation>
    </message>
    <message>
        <source>Back view</source>
        <translation>背面</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::Scene</name>
    <message>
        <source>Choose Game</source>
        <translation>选择游戏</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::SceneCommands</name>
    <message>
        <source>Choose the Base Skeleton</source>
        <translation>选择基础骨架</translation>
    </message>
    <message>
        <source>Add Add-ons</source>
        <translation>添加附加件</translation>
    </message>
    <message>
        <source>New add-on</source>
        <translation>新附加件</translation>
    </message>
    <message>
        <source>There is no motion %1.</source>
        <translation>没有动作 %1。</translation>
    </message>
    <message>
        <source>Choose %1 as the Base</source>
        <translation>选择 %1 作为基础骨架</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>添加 %1</translation>
    </message>
    <message>
        <source>The add-on has the path bones. Add a child to one, or make a chain on it.</source>
        <translation>附加件已有路径骨骼。可为其中一根添加子级，或在其上生成链。</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::SceneDrawing</name>
    <message>
        <source>Posing: drag a bone&apos;s gizmo. The rest pose is not changed.</source>
        <translation>摆姿：拖动骨骼的操控器。静置姿态不会改变。</translation>
    </message>
    <message>
        <source>Preview. Go back to the rest pose (Shift+Space) to move bones.</source>
        <translation>预览中。回到静置姿态（Shift+空格）才能移动骨骼。</translation>
    </message>
    <message>
        <source>Some bones are hidden. Ctrl+H shows them.</source>
        <translation>部分骨骼已隐藏。按 Ctrl+H 显示。</translation>
    </message>
    <message>
        <source>On a stand-in biped. Scene &gt; Choose Base Skeleton shows the real one.</source>
        <translation>正在使用两足替身。“场景 &gt; 选择基础骨架”可显示真正的骨架。</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::SceneExport</name>
    <message>
        <source>The bones of the scene&apos;s other skeletons are left out.</source>
        <translation>已略去场景中其他骨架的骨骼。</translation>
    </message>
    <message>
        <source>Its meshes are left out.</source>
        <translation>已略去其网格。</translation>
    </message>
    <message>
        <source>The scene uses this file, and would lose it. Choose another name.</source>
        <translation>场景正在使用此文件，这样会丢失它。请另选名称。</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::SceneGraphs</name>
    <message>
        <source>Choose Clip</source>
        <translation>选择片段</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::SceneModels</name>
    <message>
        <source>Open a skeleton first.</source>
        <translation>请先打开骨架。</translation>
    </message>
    <message>
        <source>The file holds no mesh.</source>
        <translation>文件中没有网格。</translation>
    </message>
    <message>
        <source>the weights of %1</source>
        <translation>%1 的权重</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>添加 %1</translation>
    </message>
    <message>
        <source>Take Out %1</source>
        <translation>移出 %1</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::ScenePanel</name>
    <message>
        <source>Game</source>
        <translation>游戏</translation>
    </message>
    <message>
        <source>The game that the character is checked and previewed for</source>
        <translation>检查和预览角色时所针对的游戏</translation>
    </message>
    <message>
        <source>Auto</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Add to the scene</source>
        <translation>添加到场景</translation>
    </message>
    <message>
        <source>Files in the scene</source>
        <translation>场景中的文件</translation>
    </message>
    <message>
        <source>Open a skeleton to see it here.</source>
        <translation>打开骨架后会显示在此。</translation>
    </message>
    <message>
        <source>Take Out of the Scene</source>
        <translation>移出场景</translation>
    </message>
    <message>
        <source>%1 of %2 bones</source>
        <translation>%1 / %2 根骨骼</translation>
    </message>
    <message>
        <source>mesh</source>
        <translation>网格</translation>
    </message>
    <message>
        <source>clips</source>
        <translation>片段</translation>
    </message>
    <message>
        <source>Stand-in biped</source>
        <translation>两足替身</translation>
    </message>
    <message>
        <source>base</source>
        <translation>基础</translation>
    </message>
    <message>
        <source>add-on</source>
        <translation>附加件</translation>
    </message>
    <message>
        <source>Take out of the scene</source>
        <translation>移出场景</translation>
    </message>
    <message>
        <source>Show or Hide Meshes and Materials…</source>
        <translation>显示或隐藏网格和材质…</translation>
    </message>
    <message>
        <source>closed</source>
        <translation>已关闭</translation>
    </message>
    <message>
        <source>missing</source>
        <translation>缺失</translation>
    </message>
    <message>
        <source>Take Out %1</source>
        <translation>移出 %1</translation>
    </message>
    <message>
        <source>not read</source>
        <translation>未读取</translation>
    </message>
    <message>
        <source>%1 is missing or could not be read. It shows as soon as it is exported again.</source>
        <translation>%1 缺失或无法读取。重新导出后会立即显示。</translation>
    </message>
    <message>
        <source>see map</source>
        <translation>查看映射</translation>
    </message>
    <message>
        <source>unused</source>
        <translation>未使用</translation>
    </message>
    <message>
        <source>Show or hide its meshes and materials</source>
        <translation>显示或隐藏其网格和材质</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::SearchPopup</name>
    <message>
        <source>Search</source>
        <translation>搜索</translation>
    </message>
    <message>
        <source>Matches</source>
        <translation>匹配项</translation>
    </message>
    <message>
        <source>Nothing matches.</source>
        <translation>没有匹配项。</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::SourceStep</name>
    <message>
        <source>Joints: %L1. Triangles: %L2. Materials: %L3.</source>
        <translation>关节：%L1。三角形：%L2。材质：%L3。</translation>
    </message>
    <message>
        <source>Credits and terms</source>
        <translation>署名与条款</translation>
    </message>
    <message>
        <source>What was read</source>
        <translation>读取情况</translation>
    </message>
    <message>
        <source>Use the model&apos;s own physics</source>
        <translation>使用模型自带的物理</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>A VRM, PMX, FBX or glTF of a biped. The file is never changed.</source>
        <translation>两足角色的 VRM、PMX、FBX 或 glTF。该文件不会被修改。</translation>
    </message>
    <message>
        <source>Base skeleton</source>
        <translation>基础骨架</translation>
    </message>
    <message>
        <source>The body of the game&apos;s character, exported as XML with AnvilToolkit.</source>
        <translation>游戏角色的身体骨架，用 AnvilToolkit 导出为 XML。</translation>
    </message>
    <message>
        <source>Game</source>
        <translation>游戏</translation>
    </message>
    <message>
        <source>Physics from</source>
        <translation>物理来源</translation>
    </message>
    <message>
        <source>An FBX can take the springs of a VRM of the same character.</source>
        <translation>FBX 可以使用同一角色的 VRM 中的弹簧。</translation>
    </message>
    <message>
        <source>What the model says of its makers and its use will be shown here.</source>
        <translation>模型中关于作者和使用条件的说明将显示在这里。</translation>
    </message>
    <message>
        <source>Choose a model first.</source>
        <translation>请先选择模型。</translation>
    </message>
    <message>
        <source>Choose the Model</source>
        <translation>选择模型</translation>
    </message>
    <message>
        <source>Choose Base Skeleton</source>
        <translation>选择基础骨架</translation>
    </message>
    <message>
        <source>Toolkit XML (*.xml *.XML);;All files (*)</source>
        <translation>工具包 XML (*.xml *.XML);;所有文件 (*)</translation>
    </message>
    <message>
        <source>Choose the Physics</source>
        <translation>选择物理</translation>
    </message>
    <message>
        <source>The file cannot be used.</source>
        <translation>无法使用该文件。</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>选择…</translation>
    </message>
    <message>
        <source>The names and shapes of its chains</source>
        <translation>其各链的名称和形状</translation>
    </message>
    <message>
        <source>The model itself</source>
        <translation>模型本身</translation>
    </message>
    <message>
        <source>The file states none. Look for them where you got it.</source>
        <translation>文件中没有声明。请到获取该文件的地方查找。</translation>
    </message>
    <message>
        <source>Whether you may port and share it is yours to judge. More terms may have come with the file.</source>
        <translation>能否移植和分享请自行判断。文件可能还附带其他条款。</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::StartPage</name>
    <message>
        <source>Export a .Skeleton as XML with AnvilToolkit, then open it or drop it here.</source>
        <translation>用 AnvilToolkit 将 .Skeleton 导出为 XML，然后打开它或拖放到此处。</translation>
    </message>
    <message>
        <source>No game files? Try an example</source>
        <translation>没有游戏文件？试试示例</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>近期文件</translation>
    </message>
    <message>
        <source>Files that you open will be listed here.</source>
        <translation>你打开过的文件会列在此处。</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::TextEditor</name>
    <message>
        <source>mixed</source>
        <translation>多个值</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::Timeline</name>
    <message>
        <source>The clip&apos;s frame</source>
        <translation>片段的帧</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::TransportBar</name>
    <message>
        <source>Motion</source>
        <translation>动作</translation>
    </message>
    <message>
        <source>Slow motion</source>
        <translation>慢放</translation>
    </message>
    <message>
        <source>The game&apos;s frame rate, which its physics depends on</source>
        <translation>游戏的帧率，其物理取决于此</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>速度</translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation>%1 Hz</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>Rest pose</source>
        <translation>静置姿态</translation>
    </message>
    <message>
        <source>Pa&amp;use</source>
        <translation>暂停(&amp;U)</translation>
    </message>
    <message>
        <source>P&amp;lay</source>
        <translation>播放(&amp;L)</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>强度</translation>
    </message>
    <message>
        <source>Blows toward</source>
        <translation>吹向</translation>
    </message>
    <message>
        <source>Gusts</source>
        <translation>阵风</translation>
    </message>
    <message>
        <source>AC1&apos;s cities have strength 10. At 180° it meets the character head on.</source>
        <translation>AC1 的城市中强度为 10。180° 时风迎面吹向角色。</translation>
    </message>
    <message>
        <source>Wind</source>
        <translation>风</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::TunePage</name>
    <message>
        <source>Tries settings in a walk, a run, a stop, a turn, a jump and your clips, and keeps the best.</source>
        <translation>在行走、奔跑、急停、转向、跳跃和你的片段中尝试各种设置，并保留最佳的一组。</translation>
    </message>
    <message>
        <source>Leave as they are:</source>
        <translation>保持不变：</translation>
    </message>
    <message>
        <source>Cones</source>
        <translation>锥角</translation>
    </message>
    <message>
        <source>Offsets</source>
        <translation>偏移</translation>
    </message>
    <message>
        <source>Frictions</source>
        <translation>摩擦</translation>
    </message>
    <message>
        <source>Weights</source>
        <translation>权重</translation>
    </message>
    <message>
        <source>Collision radii</source>
        <translation>碰撞半径</translation>
    </message>
    <message>
        <source>Capsules</source>
        <translation>胶囊体</translation>
    </message>
    <message>
        <source>Tune</source>
        <translation>调校</translation>
    </message>
    <message>
        <source>The skeleton or the scene changed while Tune ran, so its result was not applied. Tune again.</source>
        <translation>调校期间骨架或场景发生了变化，因此未应用结果。请重新调校。</translation>
    </message>
    <message>
        <source>The ghost has the old settings.</source>
        <translation>残影使用旧的设置。</translation>
    </message>
    <message>
        <source>Over %1 motions, clipping went from %2% of the vertices to %3%.</source>
        <translation>在 %1 种动作中，穿模顶点从 %2% 变为 %3%。</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::TupleEditor</name>
    <message>
        <source>Row %1, column %2</source>
        <translation>第 %1 行，第 %2 列</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::ValueRow</name>
    <message>
        <source>Move or remove</source>
        <translation>移动或移除</translation>
    </message>
    <message>
        <source>Reset to Default</source>
        <translation>重置为默认值</translation>
    </message>
    <message>
        <source>Copy Value</source>
        <translation>复制值</translation>
    </message>
    <message>
        <source>Copy Path</source>
        <translation>复制路径</translation>
    </message>
    <message>
        <source>Position from %1</source>
        <translation>相对 %1 的位置</translation>
    </message>
    <message>
        <source>Rotation from %1</source>
        <translation>相对 %1 的旋转</translation>
    </message>
    <message>
        <source>An add-on stores its global values along the axes of its root, %1. They are not the view&apos;s X, Y and Z.</source>
        <translation>附加件沿其根骨骼 %1 的轴存储全局值，它们不是视图的 X、Y、Z。</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::ViewController</name>
    <message>
        <source>Local</source>
        <translation>局部</translation>
    </message>
    <message>
        <source>World</source>
        <translation>世界</translation>
    </message>
    <message>
        <source>Rotate %1</source>
        <translation>旋转 %1</translation>
    </message>
    <message>
        <source>Move %1</source>
        <translation>移动 %1</translation>
    </message>
    <message>
        <source>Set %1</source>
        <translation>设置 %1</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::WeightsPage</name>
    <message>
        <source>Makes a mesh follow chains. The scene keeps the recipe, and your model file is not changed.</source>
        <translation>让网格跟随链运动。配方保存在场景中，你的模型文件不会被修改。</translation>
    </message>
    <message>
        <source>Mesh</source>
        <translation>网格</translation>
    </message>
    <message>
        <source>Take the Body&apos;s Weights</source>
        <translation>采用身体的权重</translation>
    </message>
    <message>
        <source>Back to the File&apos;s Weights</source>
        <translation>恢复文件自带的权重</translation>
    </message>
    <message>
        <source>How much of a skirt moves with the legs instead of its chains.</source>
        <translation>裙子有多大比例跟随腿部而非链运动。</translation>
    </message>
    <message>
        <source>For a mesh that has no weights: each vertex takes those of the body&apos;s nearest point.</source>
        <translation>用于没有权重的网格：每个顶点采用身体上最近点的权重。</translation>
    </message>
    <message>
        <source>Weight to Chains</source>
        <translation>绑定到链</translation>
    </message>
    <message>
        <source>The selected chains or, with no bone selected, all that swing.</source>
        <translation>所选的链；未选择骨骼时为所有会摆动的链。</translation>
    </message>
    <message>
        <source>Select the first bone of a chain, or make a ring first.</source>
        <translation>请选择一条链的第一根骨骼，或先创建链环。</translation>
    </message>
    <message>
        <source>Remove Weights</source>
        <translation>移除权重</translation>
    </message>
    <message>
        <source>Change Weights</source>
        <translation>修改权重</translation>
    </message>
    <message>
        <source>Weight %1</source>
        <translation>为 %1 分配权重</translation>
    </message>
    <message>
        <source>The scene has no mesh yet. Add one with Scene &gt; Add Meshes.</source>
        <translation>场景中还没有网格。请通过“场景 &gt; 添加网格”添加。</translation>
    </message>
    <message>
        <source>It follows the chain from %1.</source>
        <translation>它跟随从 %1 开始的链。</translation>
    </message>
    <message>
        <source>It follows %1 chains, from %2 to %3.</source>
        <translation>它跟随 %1 条链，从 %2 到 %3。</translation>
    </message>
    <message>
        <source>It has the weights of its file.</source>
        <translation>它使用文件自带的权重。</translation>
    </message>
    <message>
        <source>With the thighs</source>
        <translation>跟随大腿</translation>
    </message>
    <message>
        <source>With the shins</source>
        <translation>跟随小腿</translation>
    </message>
    <message>
        <source>How much the cloth behind and below the knees moves with the shins, so that a heel lifts it.</source>
        <translation>膝后下方的布料随小腿运动的程度，使脚跟能把它掀起。</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::WorkArea</name>
    <message>
        <source>Bones</source>
        <translation>骨骼</translation>
    </message>
    <message>
        <source>Reflex3</source>
        <translation>Reflex3</translation>
    </message>
    <message>
        <source>Scene</source>
        <translation>场景</translation>
    </message>
    <message>
        <source>History</source>
        <translation>历史</translation>
    </message>
    <message>
        <source>As opened</source>
        <translation>打开时</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>Angles</source>
        <translation>角度</translation>
    </message>
    <message>
        <source>Problems (%1)</source>
        <translation>问题 (%1)</translation>
    </message>
    <message>
        <source>Graph</source>
        <translation>动画图</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>属性</translation>
    </message>
    <message>
        <source>Problems, Angles, History and Graph</source>
        <translation>问题、角度、历史和动画图</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::Workspace</name>
    <message>
        <source>Unsaved %1</source>
        <translation>未保存的 %1</translation>
    </message>
</context>
</TS>
