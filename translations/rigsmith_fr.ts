<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr_FR">
<context>
    <name>rigsmith::Text</name>
    <message>
        <source>The spelling of %1 is inferred.</source>
        <translation>L’orthographe de %1 est déduite.</translation>
    </message>
    <message>
        <source>--at takes three finite numbers, such as 0.1,0,0, and not &quot;%1&quot;.</source>
        <translation>--at attend trois nombres finis, comme 0.1,0,0, et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>%1: There is no such folder.</source>
        <translation>%1&#xa0;: ce dossier n’existe pas.</translation>
    </message>
    <message>
        <source>This file is an input, and would be lost. Write to another name.</source>
        <translation>Ce fichier est une entrée et serait perdu. Écrivez sous un autre nom.</translation>
    </message>
    <message>
        <source>No pivots model was found, so every bone is at the origin. Give the P3D with --pivots.</source>
        <translation>Aucun modèle de pivots trouvé&#xa0;: tous les os sont à l’origine. Indiquez le P3D avec --pivots.</translation>
    </message>
    <message>
        <source>The pivots are from %1.</source>
        <translation>Les pivots viennent de %1.</translation>
    </message>
    <message>
        <source>%1 was taken. --skeleton chooses among: %2.</source>
        <translation>%1 a été retenu. --skeleton permet de choisir parmi&#xa0;: %2.</translation>
    </message>
    <message>
        <source>--scale takes a number such as 0.01, and not &quot;%1&quot;.</source>
        <translation>--scale attend un nombre comme 0.01, et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>--into keeps the skeleton&apos;s dialect. Leave out --dialect, and use convert afterwards.</source>
        <translation>--into conserve le dialecte du squelette. Omettez --dialect et utilisez convert ensuite.</translation>
    </message>
    <message>
        <source>The file holds no mesh.</source>
        <translation>Le fichier ne contient aucun maillage.</translation>
    </message>
    <message>
        <source>Inputs: %1
States: %2
Links: %3
Expanded states: %4, of which selectable: %5</source>
        <translation>Entrées&#xa0;: %1
États&#xa0;: %2
Liens&#xa0;: %3
États développés&#xa0;: %4, dont sélectionnables&#xa0;: %5</translation>
    </message>
    <message>
        <source>&quot;%1&quot; should be INPUT=VALUE.</source>
        <translation>«&#xa0;%1&#xa0;» doit être de la forme INPUT=VALUE.</translation>
    </message>
    <message>
        <source>passed  %1</source>
        <translation>réussi  %1</translation>
    </message>
    <message>
        <source>FAILED  %1</source>
        <translation>ÉCHEC   %1</translation>
    </message>
    <message>
        <source>%1 of %2 passed</source>
        <translation>Réussis&#xa0;: %1 sur %2</translation>
    </message>
    <message>
        <source>Give --clip or --motion, and not both.</source>
        <translation>Indiquez --clip ou --motion, pas les deux.</translation>
    </message>
    <message>
        <source>There is no motion %1. It should be %2.</source>
        <translation>Le mouvement %1 n’existe pas. Valeurs possibles&#xa0;: %2.</translation>
    </message>
    <message>
        <source>--speed takes a number from -1000 to 1000, and not &quot;%1&quot;.</source>
        <translation>--speed attend un nombre de -1000 à 1000, et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message numerus="yes">
        <source>%1 skeleton, %2, %n bone(s)</source>
        <translation>
            <numerusform>Squelette %1, %2, %n os</numerusform>
            <numerusform>Squelette %1, %2, %n os</numerusform>
        </translation>
    </message>
    <message>
        <source>--cone takes degrees, such as 20, and not &quot;%1&quot;.</source>
        <translation>--cone attend des degrés, par exemple 20, et non « %1 ».</translation>
    </message>
    <message>
        <source>%1 takes a number from %2 to %3, and not &quot;%4&quot;.</source>
        <translation>%1 attend un nombre de %2 à %3, et non «&#xa0;%4&#xa0;».</translation>
    </message>
    <message>
        <source>The add-on hangs on a stand-in biped. Give --base to use the real one.</source>
        <translation>L’extension est fixée à un bipède de substitution. Indiquez --base pour utiliser le vrai.</translation>
    </message>
    <message>
        <source>%1 is skipped. %2</source>
        <translation>%1 est ignoré. %2</translation>
    </message>
    <message>
        <source>The base skeleton that FILE is an add-on to.</source>
        <translation>Le squelette de base dont FILE est une extension.</translation>
    </message>
    <message>
        <source>Another add-on for the character.</source>
        <translation>Une autre extension pour le personnage.</translation>
    </message>
    <message>
        <source>A model whose meshes are bound to the bones.</source>
        <translation>Un modèle dont les maillages sont liés aux os.</translation>
    </message>
    <message>
        <source>A file of animations. The last one given plays.</source>
        <translation>Un fichier d’animations. Le dernier indiqué est joué.</translation>
    </message>
    <message>
        <source>An animation graph to drive the preview.</source>
        <translation>Un graphe d’animation pour piloter l’aperçu.</translation>
    </message>
    <message>
        <source>Play still, glide, walk, run, start-stop, turn, jump, shake or a clip.</source>
        <translation>Jouer still, glide, walk, run, start-stop, turn, jump, shake ou un clip.</translation>
    </message>
    <message>
        <source>Run the preview to that moment and pause.</source>
        <translation>Jouer l’aperçu jusqu’à cet instant, puis mettre en pause.</translation>
    </message>
    <message>
        <source>Select a bone, by name or hash.</source>
        <translation>Sélectionner un os, par nom ou par hash.</translation>
    </message>
    <message>
        <source>en, fr or zh_CN; the system&apos;s if not given.</source>
        <translation>en, fr ou zh_CN ; par défaut, celle du système.</translation>
    </message>
    <message>
        <source>The window&apos;s size, such as 1366x768.</source>
        <translation>La taille de la fenêtre, comme 1366x768.</translation>
    </message>
    <message>
        <source>Save a picture of the window and exit.</source>
        <translation>Enregistrer une image de la fenêtre et quitter.</translation>
    </message>
    <message>
        <source>A skeleton editor for Anvil games.</source>
        <translation>Un éditeur de squelettes pour les jeux Anvil.</translation>
    </message>
    <message>
        <source>--size takes a width and a height, such as 1366x768, and not &quot;%1&quot;.</source>
        <translation>--size attend une largeur et une hauteur, comme 1366x768, et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>There is no motion %1. See --help.</source>
        <translation>Le mouvement %1 n’existe pas. Voir --help.</translation>
    </message>
    <message>
        <source>--time takes seconds from 0 to 3600, and not &quot;%1&quot;.</source>
        <translation>--time attend des secondes de 0 à 3600, et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>--select needs a FILE.</source>
        <translation>--select nécessite FILE.</translation>
    </message>
    <message>
        <source>%1: The picture cannot be written.</source>
        <translation>%1&#xa0;: impossible d’écrire l’image.</translation>
    </message>
    <message>
        <source>There is no language %1. There are: %2.</source>
        <translation>La langue %1 n’existe pas. Il y a : %2.</translation>
    </message>
    <message>
        <source>Not everything could be opened.</source>
        <translation>Tout n’a pas pu être ouvert.</translation>
    </message>
    <message>
        <source>The number that links use for this object. They follow when it changes.</source>
        <translation>Le numéro par lequel les liens désignent cet objet. Ils suivent s’il change.</translation>
    </message>
    <message>
        <source>Rigsmith does not know this field. It is kept, and edited by its XML type.</source>
        <translation>Rigsmith ne connaît pas ce champ. Il est conservé et se modifie selon son type XML.</translation>
    </message>
    <message>
        <source>Recognised by its place and type.</source>
        <translation>Reconnu à sa place et à son type.</translation>
    </message>
    <message>
        <source>Move Up</source>
        <translation>Monter</translation>
    </message>
    <message>
        <source>Move Down</source>
        <translation>Descendre</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Dupliquer</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Élément</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>Retirer %1</translation>
    </message>
    <message>
        <source>The whole name</source>
        <translation>Le nom entier</translation>
    </message>
    <message>
        <source>Tail_## counts from 01</source>
        <translation>Tail_## compte à partir de 01</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Remplacer</translation>
    </message>
    <message>
        <source>With</source>
        <translation>Par</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Avant</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Après</translation>
    </message>
    <message>
        <source>Rename Bones</source>
        <translation>Renommer les os</translation>
    </message>
    <message>
        <source>Shortcuts</source>
        <translation>Raccourcis</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>Commande</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Touches</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>Fichiers &amp;récents</translation>
    </message>
    <message>
        <source>As the System</source>
        <translation>Celle du système</translation>
    </message>
    <message>
        <source>The language changes when Rigsmith next starts.</source>
        <translation>La langue changera au prochain démarrage de Rigsmith.</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Fichier</translation>
    </message>
    <message>
        <source>Open &amp;Example</source>
        <translation>Ouvrir un &amp;exemple</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>É&amp;dition</translation>
    </message>
    <message>
        <source>&amp;Bone</source>
        <translation>&amp;Os</translation>
    </message>
    <message>
        <source>&amp;Physics</source>
        <translation>&amp;Physique</translation>
    </message>
    <message>
        <source>&amp;Scene</source>
        <translation>&amp;Scène</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Vue</translation>
    </message>
    <message>
        <source>Lang&amp;uage</source>
        <translation>Lang&amp;ue</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Aide</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>Outils</translation>
    </message>
    <message>
        <source>Whether the offset below is applied.</source>
        <translation>Indique si le décalage ci-dessous s’applique.</translation>
    </message>
    <message>
        <source>The bone to aim at.</source>
        <translation>L’os à viser.</translation>
    </message>
    <message>
        <source>This bone&apos;s axis that points at the target.</source>
        <translation>L’axe de cet os qui pointe vers la cible.</translation>
    </message>
    <message>
        <source>Moves the point aimed at, in the target&apos;s frame.</source>
        <translation>Déplace le point visé, dans le repère de la cible.</translation>
    </message>
    <message>
        <source>Puts the bone at the weighted mean of other bones&apos; positions.</source>
        <translation>Place l’os à la moyenne pondérée des positions d’autres os.</translation>
    </message>
    <message>
        <source>The bones to follow. Only the ratio of their weights matters.</source>
        <translation>Les os à suivre. Seul le rapport de leurs poids compte.</translation>
    </message>
    <message>
        <source>Added to the mean, in the parent&apos;s frame.</source>
        <translation>Ajouté à la moyenne, dans le repère du parent.</translation>
    </message>
    <message>
        <source>Turns the bone to a weighted blend of other bones&apos; rotations.</source>
        <translation>Oriente l’os selon un mélange pondéré des rotations d’autres os.</translation>
    </message>
    <message>
        <source>The bones to follow. With three or more, their order matters.</source>
        <translation>Les os à suivre. À partir de trois, leur ordre compte.</translation>
    </message>
    <message>
        <source>A turn in the bone&apos;s own frame, after the blend.</source>
        <translation>Une rotation dans le repère de l’os, après le mélange.</translation>
    </message>
    <message>
        <source>Puts the bone on a smooth curve through other bones.</source>
        <translation>Place l’os sur une courbe lisse passant par d’autres os.</translation>
    </message>
    <message>
        <source>The bones that the curve runs through, in order. Their weights are not used.</source>
        <translation>Les os par lesquels passe la courbe, dans l’ordre. Leurs poids ne servent pas.</translation>
    </message>
    <message>
        <source>The place on the curve: 0 at the first bone and 1 at the last.</source>
        <translation>La place sur la courbe&#xa0;: 0 au premier os, 1 au dernier.</translation>
    </message>
    <message>
        <source>A bone to follow.</source>
        <translation>Un os à suivre.</translation>
    </message>
    <message>
        <source>The bone to follow.</source>
        <translation>L’os à suivre.</translation>
    </message>
    <message>
        <source>Its share, against the other targets&apos; weights.</source>
        <translation>Sa part, par rapport aux poids des autres cibles.</translation>
    </message>
    <message>
        <source>Aims the bone at another, and takes its roll from a third. It keeps no rest offset.</source>
        <translation>Pointe l’os vers un autre et tire son roulis d’un troisième. Aucun décalage de repos n’est conservé.</translation>
    </message>
    <message>
        <source>The bone that decides the roll.</source>
        <translation>L’os qui détermine le roulis.</translation>
    </message>
    <message>
        <source>The game never reads this.</source>
        <translation>Le jeu ne lit jamais cette valeur.</translation>
    </message>
    <message>
        <source>The up node&apos;s axis that gives the roll, with Axis alignment.</source>
        <translation>L’axe du nœud haut qui donne le roulis, avec Axis alignment.</translation>
    </message>
    <message>
        <source>Axis alignment follows an axis of the up node. The other two roll toward its position.</source>
        <translation>Axis alignment suit un axe du nœud haut. Les deux autres orientent le roulis vers sa position.</translation>
    </message>
    <message>
        <source>This bone&apos;s axis that is rolled toward up. It must differ from the aiming axis.</source>
        <translation>L’axe de cet os tourné vers le haut. Il doit différer de l’axe de visée.</translation>
    </message>
    <message>
        <source>Aims the bone at another, within an angle limit.</source>
        <translation>Pointe l’os vers un autre, dans une limite d’angle.</translation>
    </message>
    <message>
        <source>The lower stop. With both stops 0 there is no limit.</source>
        <translation>La butée basse. Si les deux butées valent 0, il n’y a pas de limite.</translation>
    </message>
    <message>
        <source>The upper stop. With both stops 0 there is no limit.</source>
        <translation>La butée haute. Si les deux butées valent 0, il n’y a pas de limite.</translation>
    </message>
    <message>
        <source>The axis that is kept up; the parent&apos;s same axis says where that is.</source>
        <translation>L’axe maintenu vers le haut&#xa0;; le même axe du parent indique où est le haut.</translation>
    </message>
    <message>
        <source>The axis that the limit turns about.</source>
        <translation>L’axe autour duquel tourne la limite.</translation>
    </message>
    <message>
        <source>The direction of angle 0, in the bone&apos;s frame.</source>
        <translation>La direction de l’angle 0, dans le repère de l’os.</translation>
    </message>
    <message>
        <source>Aims the bone at another, in games before AC3. Aim X with up Z, and aim Z with up Y, are recovered.</source>
        <translation>Pointe l’os vers un autre, dans les jeux antérieurs à AC3. Visée X avec haut Z, et visée Z avec haut Y, sont reconstituées.</translation>
    </message>
    <message>
        <source>Null wherever it has been seen.</source>
        <translation>Nul partout où il a été observé.</translation>
    </message>
    <message>
        <source>This bone&apos;s axis that stays nearest to where its Z was.</source>
        <translation>L’axe de cet os qui reste au plus près de son ancien Z.</translation>
    </message>
    <message>
        <source>Keeps the bone between two others. It does not scale anything.</source>
        <translation>Maintient l’os entre deux autres, sans rien redimensionner.</translation>
    </message>
    <message>
        <source>1 takes the first bone&apos;s position and 0 the second&apos;s.</source>
        <translation>1 prend la position du premier os, 0 celle du second.</translation>
    </message>
    <message>
        <source>1 takes the first bone&apos;s rotation and 0 the second&apos;s.</source>
        <translation>1 prend la rotation du premier os, 0 celle du second.</translation>
    </message>
    <message>
        <source>The first bone.</source>
        <translation>Le premier os.</translation>
    </message>
    <message>
        <source>The second bone.</source>
        <translation>Le second os.</translation>
    </message>
    <message>
        <source>A turn in the first bone&apos;s frame.</source>
        <translation>Une rotation dans le repère du premier os.</translation>
    </message>
    <message>
        <source>A turn in the second bone&apos;s frame.</source>
        <translation>Une rotation dans le repère du second os.</translation>
    </message>
    <message>
        <source>A shift in the first bone&apos;s frame.</source>
        <translation>Un décalage dans le repère du premier os.</translation>
    </message>
    <message>
        <source>A shift in the second bone&apos;s frame.</source>
        <translation>Un décalage dans le repère du second os.</translation>
    </message>
    <message>
        <source>Whether the rotation is set.</source>
        <translation>Indique si la rotation est imposée.</translation>
    </message>
    <message>
        <source>Whether the position is set.</source>
        <translation>Indique si la position est imposée.</translation>
    </message>
    <message>
        <source>Gives the bone another&apos;s position and rotation.</source>
        <translation>Donne à l’os la position et la rotation d’un autre.</translation>
    </message>
    <message>
        <source>Twists the bone by a share of another&apos;s twist, as along a forearm.</source>
        <translation>Applique à l’os une part de la torsion d’un autre, comme le long d’un avant-bras.</translation>
    </message>
    <message>
        <source>0 and 2 undo the source&apos;s twist. 1 and 3 follow it, from +90° and -90°.</source>
        <translation>0 et 2 annulent la torsion de la source. 1 et 3 la suivent, à partir de +90° et -90°.</translation>
    </message>
    <message>
        <source>The share of the source&apos;s twist that the skin ends up with.</source>
        <translation>La part de la torsion de la source que reçoit la peau.</translation>
    </message>
    <message>
        <source>The bone whose twist about X is read.</source>
        <translation>L’os dont on lit la torsion autour de X.</translation>
    </message>
    <message>
        <source>Aims the bone at another and stretches it to reach. The stretch is only drawn.</source>
        <translation>Pointe l’os vers un autre et l’étire pour l’atteindre. L’étirement est seulement dessiné.</translation>
    </message>
    <message>
        <source>The bone to reach for.</source>
        <translation>L’os à atteindre.</translation>
    </message>
    <message>
        <source>Turns the bone about one axis as far as another bone has turned.</source>
        <translation>Tourne l’os autour d’un axe d’autant qu’un autre os a tourné.</translation>
    </message>
    <message>
        <source>When the game runs it. The values are unknown, and the preview ignores them.</source>
        <translation>Le moment où le jeu l’exécute. Les valeurs sont inconnues et l’aperçu les ignore.</translation>
    </message>
    <message>
        <source>The bone whose angle is read.</source>
        <translation>L’os dont on lit l’angle.</translation>
    </message>
    <message>
        <source>Added to that angle.</source>
        <translation>Ajouté à cet angle.</translation>
    </message>
    <message>
        <source>The axis that is read and turned.</source>
        <translation>L’axe lu et tourné.</translation>
    </message>
    <message>
        <source>Its use is unknown; the preview ignores it.</source>
        <translation>Son rôle est inconnu&#xa0;; l’aperçu l’ignore.</translation>
    </message>
    <message>
        <source>Gives the bone another&apos;s rotation in the world.</source>
        <translation>Donne à l’os la rotation globale d’un autre.</translation>
    </message>
    <message>
        <source>The bone whose rotation is copied.</source>
        <translation>L’os dont la rotation est copiée.</translation>
    </message>
    <message>
        <source>Marks a bone that carries effects. It does not move it.</source>
        <translation>Marque un os porteur d’effets, sans le déplacer.</translation>
    </message>
    <message>
        <source>How hard the wind pushes the bone.</source>
        <translation>La force avec laquelle le vent pousse l’os.</translation>
    </message>
    <message>
        <source>Drag against the air. It makes the bone trail a moving character.</source>
        <translation>La résistance de l’air. Elle fait traîner l’os derrière un personnage en mouvement.</translation>
    </message>
    <message>
        <source>Angle limits. Each also moves the bone once a frame, so two limits double its speed.</source>
        <translation>Limites d’angle. Chacune déplace aussi l’os une fois par image&#xa0;: deux limites doublent donc sa vitesse.</translation>
    </message>
    <message>
        <source>Swings the bone freely inside a cone. It has no spring: gravity takes it to the cone&apos;s edge.</source>
        <translation>Fait osciller l’os librement dans un cône. Sans ressort&#xa0;: la gravité l’amène au bord du cône.</translation>
    </message>
    <message>
        <source>Divides drag and wind. It does not change how fast the bone swings.</source>
        <translation>Divise la traînée et le vent. Ne change pas la vitesse d’oscillation de l’os.</translation>
    </message>
    <message>
        <source>The sphere at the tip that the capsules push away.</source>
        <translation>La sphère, à la pointe, que les capsules repoussent.</translation>
    </message>
    <message>
        <source>Half the cone&apos;s opening, about the bone&apos;s +X. 0 means no limit.</source>
        <translation>La demi-ouverture du cône, autour du +X de l’os. 0&#xa0;: pas de limite.</translation>
    </message>
    <message>
        <source>Widens or narrows the cone toward Y.</source>
        <translation>Élargit ou resserre le cône vers Y.</translation>
    </message>
    <message>
        <source>Widens or narrows the cone toward Z.</source>
        <translation>Élargit ou resserre le cône vers Z.</translation>
    </message>
    <message>
        <source>Friction in the joint. It calms the swing.</source>
        <translation>Le frottement dans l’articulation. Il calme l’oscillation.</translation>
    </message>
    <message>
        <source>How much this bone&apos;s wind differs from its neighbours&apos;.</source>
        <translation>L’écart entre le vent de cet os et celui de ses voisins.</translation>
    </message>
    <message>
        <source>Global pulls in the world&apos;s frame and Local in the bone&apos;s. Local own is uncertain: the recovered code ignores OwnGravity there.</source>
        <translation>Global tire dans le repère du monde, Local dans celui de l’os. Local own est incertain&#xa0;: le code reconstitué y ignore OwnGravity.</translation>
    </message>
    <message>
        <source>Turns the cone about Y; positive leans it toward -Z.</source>
        <translation>Tourne le cône autour de Y&#xa0;; une valeur positive l’incline vers -Z.</translation>
    </message>
    <message>
        <source>Turns the cone about Z; positive leans it toward +Y.</source>
        <translation>Tourne le cône autour de Z&#xa0;; une valeur positive l’incline vers +Y.</translation>
    </message>
    <message>
        <source>Turns the cone about the bone&apos;s length.</source>
        <translation>Tourne le cône autour de la longueur de l’os.</translation>
    </message>
    <message>
        <source>The ID of the file with the chain&apos;s gravity and capsules. With 0 nothing collides.</source>
        <translation>L’ID du fichier contenant la gravité et les capsules de la chaîne. Avec 0, aucune collision.</translation>
    </message>
    <message>
        <source>The ID of a capsule file. Collision is only known to work through CommonData.</source>
        <translation>L’ID d’un fichier de capsules. La collision n’est attestée que via CommonData.</translation>
    </message>
    <message>
        <source>Swings the bone about one axis, like a sword on a belt.</source>
        <translation>Fait osciller l’os autour d’un axe, comme une épée à la ceinture.</translation>
    </message>
    <message>
        <source>How far the bone trails a moving pivot. The effect grows with the frame rate.</source>
        <translation>Le retard de l’os sur un pivot en mouvement. L’effet croît avec la fréquence d’images.</translation>
    </message>
    <message>
        <source>The share of speed lost in each frame while swinging uphill.</source>
        <translation>La part de vitesse perdue à chaque image en remontant.</translation>
    </message>
    <message>
        <source>The pull. Stronger gives a quicker swing, whatever the bone&apos;s length.</source>
        <translation>L’attraction. Plus elle est forte, plus l’oscillation est rapide, quelle que soit la longueur de l’os.</translation>
    </message>
    <message>
        <source>Gravity is in this bone&apos;s frame; with none, in the world&apos;s.</source>
        <translation>La gravité est dans le repère de cet os&#xa0;; à défaut, dans celui du monde.</translation>
    </message>
    <message>
        <source>The bone&apos;s axis that it turns about.</source>
        <translation>L’axe de l’os autour duquel il tourne.</translation>
    </message>
    <message>
        <source>The bone&apos;s axis that swings, and that gravity pulls on.</source>
        <translation>L’axe de l’os qui oscille et sur lequel agit la gravité.</translation>
    </message>
    <message>
        <source>The hinge axis as a vector. It follows the axis chosen above.</source>
        <translation>L’axe de la charnière sous forme de vecteur. Il suit l’axe choisi ci-dessus.</translation>
    </message>
    <message>
        <source>One angle limit of a hinge.</source>
        <translation>Une limite d’angle d’une charnière.</translation>
    </message>
    <message>
        <source>The limits move with this bone, as a thigh pushes a flap.</source>
        <translation>Les limites bougent avec cet os, comme une cuisse pousse un pan.</translation>
    </message>
    <message>
        <source>The lower stop.</source>
        <translation>La butée basse.</translation>
    </message>
    <message>
        <source>The upper stop.</source>
        <translation>La butée haute.</translation>
    </message>
    <message>
        <source>The width of the zone that slows the bone before the lower stop.</source>
        <translation>La largeur de la zone qui freine l’os avant la butée basse.</translation>
    </message>
    <message>
        <source>The width of the zone that slows the bone before the upper stop.</source>
        <translation>La largeur de la zone qui freine l’os avant la butée haute.</translation>
    </message>
    <message>
        <source>The game rebuilds this from the rest pose.</source>
        <translation>Le jeu recalcule cette valeur d’après la pose de repos.</translation>
    </message>
    <message>
        <source>A flap that spheres on other bones push open. It does not swing.</source>
        <translation>Un pan que des sphères portées par d’autres os soulèvent. Il n’oscille pas.</translation>
    </message>
    <message>
        <source>The pivot, in the bone&apos;s frame.</source>
        <translation>Le pivot, dans le repère de l’os.</translation>
    </message>
    <message>
        <source>Turns the two axes below.</source>
        <translation>Tourne les deux axes ci-dessous.</translation>
    </message>
    <message>
        <source>The direction of the closed flap.</source>
        <translation>La direction du pan fermé.</translation>
    </message>
    <message>
        <source>The flap opens counter-clockwise about this.</source>
        <translation>Le pan s’ouvre dans le sens antihoraire autour de cet axe.</translation>
    </message>
    <message>
        <source>A sphere further to the side than this starts to count less.</source>
        <translation>Au-delà de cet écart latéral, une sphère commence à moins compter.</translation>
    </message>
    <message>
        <source>A sphere this far to the side no longer counts.</source>
        <translation>À cet écart latéral, une sphère ne compte plus.</translation>
    </message>
    <message>
        <source>A sphere further away than this starts to count less.</source>
        <translation>Au-delà de cette distance, une sphère commence à moins compter.</translation>
    </message>
    <message>
        <source>A sphere this far away no longer counts. With both distances 0, all count.</source>
        <translation>À cette distance, une sphère ne compte plus. Si les deux distances valent 0, toutes comptent.</translation>
    </message>
    <message>
        <source>The spheres that push the flap.</source>
        <translation>Les sphères qui poussent le pan.</translation>
    </message>
    <message>
        <source>Hangs the bone like a weight on a string, with no limit.</source>
        <translation>Suspend l’os comme un poids au bout d’un fil, sans limite.</translation>
    </message>
    <message>
        <source>Whether gravity pulls along the world&apos;s -Z or the bone&apos;s.</source>
        <translation>Indique si la gravité suit le -Z du monde ou celui de l’os.</translation>
    </message>
    <message>
        <source>Multiplies gravity.</source>
        <translation>Multiplie la gravité.</translation>
    </message>
    <message>
        <source>Divides the drag.</source>
        <translation>Divise la traînée.</translation>
    </message>
    <message>
        <source>From the joint to the weight. Longer swings slower.</source>
        <translation>De l’articulation au poids. Plus c’est long, plus l’oscillation est lente.</translation>
    </message>
    <message>
        <source>Extra outward push while the parent turns.</source>
        <translation>Poussée supplémentaire vers l’extérieur quand le parent tourne.</translation>
    </message>
    <message>
        <source>Lets the bone&apos;s position bounce on a spring inside a box.</source>
        <translation>Fait rebondir la position de l’os sur un ressort, dans une boîte.</translation>
    </message>
    <message>
        <source>The spring&apos;s pull for each metre from rest.</source>
        <translation>La force du ressort par mètre d’écart au repos.</translation>
    </message>
    <message>
        <source>How quickly the bounce dies down.</source>
        <translation>La vitesse à laquelle le rebond s’amortit.</translation>
    </message>
    <message>
        <source>A steady pull in the world&apos;s frame. The bone sags by this over the stiffness.</source>
        <translation>Une attraction constante dans le repère du monde. L’os s’affaisse de cette valeur divisée par la raideur.</translation>
    </message>
    <message>
        <source>The lowest local position allowed. It is not an offset from rest.</source>
        <translation>La plus basse position locale permise. Ce n’est pas un décalage par rapport au repos.</translation>
    </message>
    <message>
        <source>The highest local position allowed. It is not an offset from rest.</source>
        <translation>La plus haute position locale permise. Ce n’est pas un décalage par rapport au repos.</translation>
    </message>
    <message>
        <source>Swings the bone about its Y and Z, with inertia.</source>
        <translation>Fait osciller l’os autour de ses axes Y et Z, avec inertie.</translation>
    </message>
    <message>
        <source>How far the bone trails a moving pivot.</source>
        <translation>Le retard de l’os sur un pivot en mouvement.</translation>
    </message>
    <message>
        <source>The pull, in the world&apos;s frame.</source>
        <translation>L’attraction, dans le repère du monde.</translation>
    </message>
    <message>
        <source>The limits move with this bone.</source>
        <translation>Les limites bougent avec cet os.</translation>
    </message>
    <message>
        <source>The first limit is about Y and the second about Z. A single one serves both.</source>
        <translation>La première limite porte sur Y, la seconde sur Z. Une limite seule vaut pour les deux.</translation>
    </message>
    <message>
        <source>A sphere that pushes a flap.</source>
        <translation>Une sphère qui pousse un pan.</translation>
    </message>
    <message>
        <source>The bone at the sphere&apos;s centre.</source>
        <translation>L’os au centre de la sphère.</translation>
    </message>
    <message>
        <source>The sphere&apos;s radius.</source>
        <translation>Le rayon de la sphère.</translation>
    </message>
    <message>
        <source>The limits about one axis.</source>
        <translation>Les limites autour d’un axe.</translation>
    </message>
    <message>
        <source>Settings that several ball joints share.</source>
        <translation>Réglages communs à plusieurs rotules.</translation>
    </message>
    <message>
        <source>The ID of the file with the capsules; 0 for none.</source>
        <translation>L’ID du fichier des capsules&#xa0;; 0 pour aucun.</translation>
    </message>
    <message>
        <source>Gravity for every joint that uses this file.</source>
        <translation>La gravité de toutes les articulations qui utilisent ce fichier.</translation>
    </message>
    <message>
        <source>The length of a simulated bone that has no child.</source>
        <translation>La longueur d’un os simulé sans enfant.</translation>
    </message>
    <message>
        <source>Capsules on the body that ball joints collide with.</source>
        <translation>Capsules du corps que heurtent les rotules.</translation>
    </message>
    <message>
        <source>The capsules.</source>
        <translation>Les capsules.</translation>
    </message>
    <message>
        <source>More capsules. The preview treats them like the others.</source>
        <translation>D’autres capsules. L’aperçu les traite comme les premières.</translation>
    </message>
    <message>
        <source>A capsule along a bone&apos;s X.</source>
        <translation>Une capsule le long du X d’un os.</translation>
    </message>
    <message>
        <source>The preview knows only capsules.</source>
        <translation>L’aperçu ne connaît que les capsules.</translation>
    </message>
    <message>
        <source>The bone that carries the capsule, by hash.</source>
        <translation>L’os qui porte la capsule, par son hash.</translation>
    </message>
    <message>
        <source>Not used by capsules.</source>
        <translation>Inutilisé par les capsules.</translation>
    </message>
    <message>
        <source>The capsule&apos;s radius.</source>
        <translation>Le rayon de la capsule.</translation>
    </message>
    <message>
        <source>Places the capsule on its bone. The last row is the position.</source>
        <translation>Place la capsule sur son os. La dernière ligne est la position.</translation>
    </message>
    <message>
        <source>The bone, by name or hash. Setting it fills in the parent and the matrix.</source>
        <translation>L’os, par nom ou par hash. Le définir renseigne le parent et la matrice.</translation>
    </message>
    <message>
        <source>That bone&apos;s parent. Bone operations keep it right.</source>
        <translation>Le parent de cet os. Les opérations sur les os le tiennent à jour.</translation>
    </message>
    <message>
        <source>That bone&apos;s local rest transform. Bone operations keep it right.</source>
        <translation>La transformation locale de repos de cet os. Les opérations sur les os la tiennent à jour.</translation>
    </message>
    <message>
        <source>The constraint&apos;s type.</source>
        <translation>Le type de la contrainte.</translation>
    </message>
    <message>
        <source>The version of its data.</source>
        <translation>La version de ses données.</translation>
    </message>
    <message>
        <source>Lower numbers run first.</source>
        <translation>Les plus petits numéros s’exécutent d’abord.</translation>
    </message>
    <message>
        <source>The level of detail up to which it runs. The preview always runs it.</source>
        <translation>Le niveau de détail jusqu’auquel elle s’exécute. L’aperçu l’exécute toujours.</translation>
    </message>
    <message>
        <source>The bone that is moved.</source>
        <translation>L’os déplacé.</translation>
    </message>
    <message>
        <source>The bones that drive it.</source>
        <translation>Les os qui le pilotent.</translation>
    </message>
    <message>
        <source>Whether the offset is applied.</source>
        <translation>Indique si le décalage s’applique.</translation>
    </message>
    <message>
        <source>One end of the swing. About Z, positive takes the tip toward +Y; the sign about Y is untested.</source>
        <translation>Une extrémité de l’oscillation. Autour de Z, une valeur positive amène la pointe vers +Y&#xa0;; le signe autour de Y n’est pas vérifié.</translation>
    </message>
    <message>
        <source>One end of the slide, from the rest position.</source>
        <translation>Une extrémité du glissement, depuis la position de repos.</translation>
    </message>
    <message>
        <source>Whether the bone slides along this axis of its own.</source>
        <translation>Indique si l’os glisse le long de cet axe propre.</translation>
    </message>
    <message>
        <source>The strength of gravity.</source>
        <translation>L’intensité de la gravité.</translation>
    </message>
    <message>
        <source>How hard the wind pushes. In the older blobs this meaning is uncertain.</source>
        <translation>La force du vent. Dans les anciens blobs, ce sens est incertain.</translation>
    </message>
    <message>
        <source>Uncertain: one source reads it as the distance to the centre of mass, as the preview does, and one as the mass.</source>
        <translation>Incertain&#xa0;: une source y voit la distance au centre de masse, comme l’aperçu, et une autre la masse.</translation>
    </message>
    <message>
        <source>Uncertain: read as the damping of the slide.</source>
        <translation>Incertain&#xa0;: lu comme l’amortissement du glissement.</translation>
    </message>
    <message>
        <source>Uncertain: read as friction in the joint; it may be the centre of mass.</source>
        <translation>Incertain&#xa0;: lu comme le frottement de l’articulation&#xa0;; c’est peut-être le centre de masse.</translation>
    </message>
    <message>
        <source>Whether the bone swings about this axis of its own. Off locks it.</source>
        <translation>Indique si l’os oscille autour de cet axe propre. Sinon, l’axe est verrouillé.</translation>
    </message>
    <message>
        <source>Uncertain: one source reads it as a factor on gravity, as the preview does, and one as damping.</source>
        <translation>Incertain&#xa0;: une source y voit un facteur de gravité, comme l’aperçu, et une autre un amortissement.</translation>
    </message>
    <message>
        <source>Uncertain: read as a factor on gravity.</source>
        <translation>Incertain&#xa0;: lu comme un facteur de gravité.</translation>
    </message>
    <message>
        <source>Whether the bone slides at all.</source>
        <translation>Indique si l’os peut glisser.</translation>
    </message>
    <message>
        <source>The far end of the slide, from the rest position.</source>
        <translation>L’extrémité éloignée du glissement, depuis la position de repos.</translation>
    </message>
    <message>
        <source>The near end of the slide, from the rest position.</source>
        <translation>L’extrémité proche du glissement, depuis la position de repos.</translation>
    </message>
    <message>
        <source>Whether the bone swings.</source>
        <translation>Indique si l’os oscille.</translation>
    </message>
    <message>
        <source>Whether gravity is the -Z of the bone below.</source>
        <translation>Indique si la gravité suit le -Z de l’os ci-dessous.</translation>
    </message>
    <message>
        <source>The bone that says where down is.</source>
        <translation>L’os qui indique où est le bas.</translation>
    </message>
    <message>
        <source>Whether gravity is the -Z of the bone&apos;s own rest frame.</source>
        <translation>Indique si la gravité suit le -Z du repère de repos de l’os.</translation>
    </message>
    <message>
        <source>The slide&apos;s spring.</source>
        <translation>Le ressort du glissement.</translation>
    </message>
    <message>
        <source>The swing&apos;s mass and limits.</source>
        <translation>La masse et les limites de l’oscillation.</translation>
    </message>
    <message>
        <source>The shape. The numbering is our guess.</source>
        <translation>La forme. La numérotation est notre hypothèse.</translation>
    </message>
    <message>
        <source>Of a sphere or capsule. A limit of radius 0 pins its particle.</source>
        <translation>D’une sphère ou d’une capsule. Une limite de rayon 0 épingle sa particule.</translation>
    </message>
    <message>
        <source>Of a box.</source>
        <translation>D’une boîte.</translation>
    </message>
    <message>
        <source>Of a capsule, along X.</source>
        <translation>D’une capsule, le long de X.</translation>
    </message>
    <message>
        <source>Places the shape.</source>
        <translation>Place la forme.</translation>
    </message>
    <message>
        <source>Moves bones as the particles of a piece of cloth.</source>
        <translation>Déplace des os comme les particules d’un tissu.</translation>
    </message>
    <message>
        <source>The pull.</source>
        <translation>L’attraction.</translation>
    </message>
    <message>
        <source>A bone for each particle.</source>
        <translation>Un os par particule.</translation>
    </message>
    <message>
        <source>Three outputs for each, counted from 0.</source>
        <translation>Trois sorties pour chacun, comptées à partir de 0.</translation>
    </message>
    <message>
        <source>Four outputs for each, counted from 0.</source>
        <translation>Quatre sorties pour chacun, comptées à partir de 0.</translation>
    </message>
    <message>
        <source>Solids that the particles stay out of.</source>
        <translation>Solides où les particules n’entrent pas.</translation>
    </message>
    <message>
        <source>For each output, the volume around its skinned place that it stays in.</source>
        <translation>Pour chaque sortie, le volume où elle reste, autour de sa position de skinning.</translation>
    </message>
    <message>
        <source>The bones that the skins refer to.</source>
        <translation>Les os auxquels les skins font référence.</translation>
    </message>
    <message>
        <source>For each output, what carries its skinned place. With none, its parent does.</source>
        <translation>Pour chaque sortie, ce qui porte sa position de skinning. À défaut, c’est son parent.</translation>
    </message>
    <message>
        <source>One particle.</source>
        <translation>Une particule.</translation>
    </message>
    <message>
        <source>The output that it hangs from. With -1 and no limit, it is pinned.</source>
        <translation>La sortie à laquelle elle est suspendue. Avec -1 et sans limite, elle est épinglée.</translation>
    </message>
    <message>
        <source>A solid on a bone.</source>
        <translation>Un solide sur un os.</translation>
    </message>
    <message>
        <source>Where one particle may go.</source>
        <translation>Où une particule peut aller.</translation>
    </message>
    <message>
        <source>What carries one particle.</source>
        <translation>Ce qui porte une particule.</translation>
    </message>
    <message>
        <source>Positions in SkinBones.</source>
        <translation>Positions dans SkinBones.</translation>
    </message>
    <message>
        <source>One for each of those.</source>
        <translation>Un pour chacune d’elles.</translation>
    </message>
    <message>
        <source>Keeps a bone outside or inside volumes on other bones.</source>
        <translation>Maintient un os à l’extérieur ou à l’intérieur de volumes portés par d’autres os.</translation>
    </message>
    <message>
        <source>The preview ignores it.</source>
        <translation>L’aperçu l’ignore.</translation>
    </message>
    <message>
        <source>Taken as: 0 moves the bone, and 1 turns it so that its tip stays clear.</source>
        <translation>Lu ainsi&#xa0;: 0 déplace l’os, 1 le tourne pour dégager sa pointe.</translation>
    </message>
    <message>
        <source>A volume on a bone.</source>
        <translation>Un volume sur un os.</translation>
    </message>
    <message>
        <source>Taken as the radius and half length, or a box&apos;s half extents.</source>
        <translation>Lu comme le rayon et la demi-longueur, ou les demi-dimensions d’une boîte.</translation>
    </message>
    <message>
        <source>Taken as: 0 keeps out, and 1 keeps in.</source>
        <translation>Lu ainsi&#xa0;: 0 maintient dehors, 1 dedans.</translation>
    </message>
    <message>
        <source>Its share, against the other targets&apos; weights. For a HingeVector, taken as its sphere&apos;s radius.</source>
        <translation>Sa part, par rapport aux poids des autres cibles. Pour un HingeVector, lu comme le rayon de sa sphère.</translation>
    </message>
    <message>
        <source>A turn in the bone&apos;s own frame, afterwards.</source>
        <translation>Une rotation dans le repère de l’os, appliquée ensuite.</translation>
    </message>
    <message>
        <source>0 to 5 are X, Y, Z, -X, -Y and -Z.</source>
        <translation>0 à 5 désignent X, Y, Z, -X, -Y et -Z.</translation>
    </message>
    <message>
        <source>Names a bone, and repeats its parent and rest transform.</source>
        <translation>Désigne un os et répète son parent et sa transformation de repos.</translation>
    </message>
    <message>
        <source>A bone that drives the constraint.</source>
        <translation>Un os qui pilote la contrainte.</translation>
    </message>
    <message>
        <source>Fixes a bone to one or more others.</source>
        <translation>Fixe un os à un ou plusieurs autres.</translation>
    </message>
    <message>
        <source>A bone to be fixed to.</source>
        <translation>Un os auquel se fixer.</translation>
    </message>
    <message>
        <source>Taken as: 1 for position, 2 for rotation, 3 for both.</source>
        <translation>Lu ainsi&#xa0;: 1 pour la position, 2 pour la rotation, 3 pour les deux.</translation>
    </message>
    <message>
        <source>The place on that bone.</source>
        <translation>L’emplacement sur cet os.</translation>
    </message>
    <message>
        <source>Puts a bone at the weighted mean of others.</source>
        <translation>Place un os à la moyenne pondérée d’autres os.</translation>
    </message>
    <message>
        <source>Turns a bone to a weighted blend of others.</source>
        <translation>Oriente un os selon un mélange pondéré d’autres os.</translation>
    </message>
    <message>
        <source>Whether local rotations are blended, and not those in the world.</source>
        <translation>Indique si l’on mélange les rotations locales plutôt que globales.</translation>
    </message>
    <message>
        <source>Aims a bone at the weighted mean of others.</source>
        <translation>Pointe un os vers la moyenne pondérée d’autres os.</translation>
    </message>
    <message>
        <source>Whether the world decides the roll instead.</source>
        <translation>Indique si c’est plutôt le monde qui détermine le roulis.</translation>
    </message>
    <message>
        <source>1 follows an axis of the up node. 0 and 2 roll toward its position.</source>
        <translation>1 suit un axe du nœud haut. 0 et 2 orientent le roulis vers sa position.</translation>
    </message>
    <message>
        <source>The bone&apos;s axis that aims.</source>
        <translation>L’axe de visée de l’os.</translation>
    </message>
    <message>
        <source>The up node&apos;s axis.</source>
        <translation>L’axe du nœud haut.</translation>
    </message>
    <message>
        <source>The bone&apos;s axis that is rolled toward up.</source>
        <translation>L’axe de l’os tourné vers le haut.</translation>
    </message>
    <message>
        <source>A flap that spheres on other bones push open.</source>
        <translation>Un pan que des sphères portées par d’autres os soulèvent.</translation>
    </message>
    <message>
        <source>The hinge.</source>
        <translation>La charnière.</translation>
    </message>
    <message>
        <source>Whether the opening is kept between the least and greatest angle.</source>
        <translation>Indique si l’ouverture reste entre les angles minimal et maximal.</translation>
    </message>
    <message>
        <source>Whether spheres to the side count less.</source>
        <translation>Indique si les sphères sur le côté comptent moins.</translation>
    </message>
    <message>
        <source>Whether far spheres count less.</source>
        <translation>Indique si les sphères éloignées comptent moins.</translation>
    </message>
    <message>
        <source>Taken as the pivot, in the bone&apos;s frame.</source>
        <translation>Lu comme le pivot, dans le repère de l’os.</translation>
    </message>
    <message>
        <source>The least opening.</source>
        <translation>L’ouverture minimale.</translation>
    </message>
    <message>
        <source>The greatest opening.</source>
        <translation>L’ouverture maximale.</translation>
    </message>
    <message>
        <source>A sphere further than this starts to count less.</source>
        <translation>Au-delà de cette distance, une sphère commence à moins compter.</translation>
    </message>
    <message>
        <source>A sphere this far no longer counts.</source>
        <translation>À cette distance, une sphère ne compte plus.</translation>
    </message>
    <message>
        <source>A sphere further aside than this starts to count less.</source>
        <translation>Au-delà de cet écart latéral, une sphère commence à moins compter.</translation>
    </message>
    <message>
        <source>A sphere this far aside no longer counts.</source>
        <translation>À cet écart latéral, une sphère ne compte plus.</translation>
    </message>
    <message>
        <source>Shifts bones by a fixed amount.</source>
        <translation>Décale des os d’une valeur fixe.</translation>
    </message>
    <message>
        <source>The bones that are shifted.</source>
        <translation>Les os décalés.</translation>
    </message>
    <message>
        <source>A bone that is shifted.</source>
        <translation>Un os décalé.</translation>
    </message>
    <message>
        <source>Added to its local position.</source>
        <translation>Ajouté à sa position locale.</translation>
    </message>
    <message>
        <source>Unexplained, and kept as it is.</source>
        <translation>Inexpliqué, et conservé tel quel.</translation>
    </message>
    <message>
        <source>Runs its members together, at its own SortDepth.</source>
        <translation>Exécute ses membres ensemble, à son propre SortDepth.</translation>
    </message>
    <message>
        <source>Its members.</source>
        <translation>Ses membres.</translation>
    </message>
    <message>
        <source>A set of constraints.</source>
        <translation>Un ensemble de contraintes.</translation>
    </message>
    <message>
        <source>The constraints.</source>
        <translation>Les contraintes.</translation>
    </message>
    <message>
        <source>The bones that are moved, each with its poses.</source>
        <translation>Les os déplacés, chacun avec ses poses.</translation>
    </message>
    <message>
        <source>Triangles of directions, in the socket&apos;s frame.</source>
        <translation>Triangles de directions, dans le repère de l’attache.</translation>
    </message>
    <message>
        <source>For each corner of each facet, the pose that it stands for.</source>
        <translation>Pour chaque coin de chaque facette, la pose qu’il représente.</translation>
    </message>
    <message>
        <source>Added to the bone&apos;s local position.</source>
        <translation>Ajouté à la position locale de l’os.</translation>
    </message>
    <message>
        <source>A turn in the bone&apos;s own frame.</source>
        <translation>Une rotation dans le repère de l’os.</translation>
    </message>
    <message>
        <source>The bone that is read.</source>
        <translation>L’os lu.</translation>
    </message>
    <message>
        <source>The factor for each axis.</source>
        <translation>Le facteur de chaque axe.</translation>
    </message>
    <message>
        <source>The joint that the direction is taken from, and in the frame of.</source>
        <translation>L’articulation d’où part la direction, et qui lui sert de repère.</translation>
    </message>
    <message>
        <source>The joint that the direction points at.</source>
        <translation>L’articulation vers laquelle pointe la direction.</translation>
    </message>
    <message>
        <source>For X, Y and Z, the target&apos;s axis that is read: 0, 1 or 2.</source>
        <translation>Pour X, Y et Z, l’axe de la cible qui est lu&#xa0;: 0, 1 ou 2.</translation>
    </message>
    <message>
        <source>For X, Y and Z, whether the limits apply.</source>
        <translation>Pour X, Y et Z, indique si les limites s’appliquent.</translation>
    </message>
    <message>
        <source>Blends stored poses by the direction of a limb. Despite its name it is not taken as a limit.</source>
        <translation>Mélange des poses enregistrées selon la direction d’un membre. Malgré son nom, n’est pas traité comme une limite.</translation>
    </message>
    <message>
        <source>Blends stored poses by the directions of two limbs. The second hull&apos;s index counts fastest.</source>
        <translation>Mélange des poses enregistrées selon les directions de deux membres. L’indice de la seconde enveloppe varie le plus vite.</translation>
    </message>
    <message>
        <source>The first limb&apos;s directions.</source>
        <translation>Les directions du premier membre.</translation>
    </message>
    <message>
        <source>The second limb&apos;s directions.</source>
        <translation>Les directions du second membre.</translation>
    </message>
    <message>
        <source>The directions of one limb.</source>
        <translation>Les directions d’un membre.</translation>
    </message>
    <message>
        <source>A triangle of directions.</source>
        <translation>Un triangle de directions.</translation>
    </message>
    <message>
        <source>A corner.</source>
        <translation>Un coin.</translation>
    </message>
    <message>
        <source>A bone and its poses.</source>
        <translation>Un os et ses poses.</translation>
    </message>
    <message>
        <source>By pose index. A missing one changes nothing.</source>
        <translation>Par indice de pose. Une pose absente ne change rien.</translation>
    </message>
    <message>
        <source>A change from the rest pose.</source>
        <translation>Un écart par rapport à la pose de repos.</translation>
    </message>
    <message>
        <source>Blends bones toward a pose by a distance or an angle between two others.</source>
        <translation>Amène des os vers une pose selon une distance ou un angle entre deux autres.</translation>
    </message>
    <message>
        <source>Taken as: 0 multiplies the measurements, 1 takes their mean, 2 the largest and 3 the smallest.</source>
        <translation>Lu ainsi&#xa0;: 0 multiplie les mesures, 1 prend leur moyenne, 2 la plus grande et 3 la plus petite.</translation>
    </message>
    <message>
        <source>The bones that are moved.</source>
        <translation>Les os déplacés.</translation>
    </message>
    <message>
        <source>What is measured.</source>
        <translation>Ce qui est mesuré.</translation>
    </message>
    <message>
        <source>A bone, and its pose at full strength.</source>
        <translation>Un os, et sa pose à pleine intensité.</translation>
    </message>
    <message>
        <source>One measurement, mapped to 0 to 1.</source>
        <translation>Une mesure, ramenée entre 0 et 1.</translation>
    </message>
    <message>
        <source>Taken as: 0 is the distance in metres, and 1 to 3 the radians between the bones&apos; X, Y or Z.</source>
        <translation>Lu ainsi&#xa0;: 0 est la distance en mètres, et 1 à 3 l’angle en radians entre les X, Y ou Z des os.</translation>
    </message>
    <message>
        <source>One of the two bones.</source>
        <translation>L’un des deux os.</translation>
    </message>
    <message>
        <source>The value that gives 0.</source>
        <translation>La valeur qui donne 0.</translation>
    </message>
    <message>
        <source>The value that gives 1.</source>
        <translation>La valeur qui donne 1.</translation>
    </message>
    <message>
        <source>Swaps 0 and 1.</source>
        <translation>Échange 0 et 1.</translation>
    </message>
    <message>
        <source>Turns a bone by factors on another&apos;s Euler angles.</source>
        <translation>Tourne un os selon des facteurs appliqués aux angles d’Euler d’un autre.</translation>
    </message>
    <message>
        <source>The expression.</source>
        <translation>L’expression.</translation>
    </message>
    <message>
        <source>Its limits.</source>
        <translation>Ses limites.</translation>
    </message>
    <message>
        <source>For X, Y and Z, whether it is driven.</source>
        <translation>Pour X, Y et Z, indique si l’axe est piloté.</translation>
    </message>
    <message>
        <source>Whether the target&apos;s angles count from its rest pose.</source>
        <translation>Indique si les angles de la cible se comptent depuis sa pose de repos.</translation>
    </message>
    <message>
        <source>The bone&apos;s angles at rest.</source>
        <translation>Les angles de l’os au repos.</translation>
    </message>
    <message>
        <source>Added to them.</source>
        <translation>Ajouté à ces angles.</translation>
    </message>
    <message>
        <source>The least angles.</source>
        <translation>Les angles minimaux.</translation>
    </message>
    <message>
        <source>The greatest angles.</source>
        <translation>Les angles maximaux.</translation>
    </message>
    <message>
        <source>Moves a bone by factors on another&apos;s local position.</source>
        <translation>Déplace un os selon des facteurs appliqués à la position locale d’un autre.</translation>
    </message>
    <message>
        <source>The target&apos;s local position that counts as no movement.</source>
        <translation>La position locale de la cible qui correspond à un déplacement nul.</translation>
    </message>
    <message>
        <source>The least local position.</source>
        <translation>La position locale minimale.</translation>
    </message>
    <message>
        <source>The greatest local position.</source>
        <translation>La position locale maximale.</translation>
    </message>
    <message>
        <source>A constraint in Mirage&apos;s container. The layout of its body is unknown, so only its header can be edited.</source>
        <translation>Une contrainte du conteneur de Mirage. La structure de son corps est inconnue&#xa0;: seul son en-tête est modifiable.</translation>
    </message>
    <message>
        <source>A record of a type whose meaning is unknown. What is not shown is kept byte for byte.</source>
        <translation>Un enregistrement d’un type au sens inconnu. Ce qui n’est pas affiché est conservé à l’octet près.</translation>
    </message>
    <message>
        <source>Bytes that could not be read for certain. They are kept as they are.</source>
        <translation>Octets qui n’ont pas pu être lus avec certitude. Ils sont conservés tels quels.</translation>
    </message>
    <message>
        <source>The bone that holds this modifier.</source>
        <translation>L’os qui porte ce modificateur.</translation>
    </message>
    <message>
        <source>How much of the result is used: 0 is none and 1 is all.</source>
        <translation>La part du résultat utilisée&#xa0;: 0 pour rien, 1 pour tout.</translation>
    </message>
    <message>
        <source>Start from what earlier modifiers made of the bone. Of the previews, only the older look-ats heed it.</source>
        <translation>Partir du résultat des modificateurs précédents. Dans l’aperçu, seuls les anciens look-at en tiennent compte.</translation>
    </message>
    <message>
        <source>A rig: a character, an object, or an add-on to one.</source>
        <translation>Un rig&#xa0;: un personnage, un objet, ou une extension de l’un d’eux.</translation>
    </message>
    <message>
        <source>The kind of rig. Add-ons are Custom.</source>
        <translation>Le type de rig. Les extensions sont de type Custom.</translation>
    </message>
    <message>
        <source>Every bone, each followed by its descendants.</source>
        <translation>Tous les os, chacun suivi de ses descendants.</translation>
    </message>
    <message>
        <source>The bone at the top. An add-on hangs from the base&apos;s bone of this name.</source>
        <translation>L’os au sommet. Une extension se fixe à l’os de la base qui porte ce nom.</translation>
    </message>
    <message>
        <source>Where the game puts the root: for a character, the height of the hips.</source>
        <translation>Où le jeu place la racine&#xa0;: pour un personnage, la hauteur des hanches.</translation>
    </message>
    <message>
        <source>How the game turns the root.</source>
        <translation>Comment le jeu oriente la racine.</translation>
    </message>
    <message>
        <source>The ID of the file that sorts bones into body parts; 0 for none.</source>
        <translation>L’ID du fichier qui répartit les os en parties du corps&#xa0;; 0 pour aucun.</translation>
    </message>
    <message>
        <source>Stored poses. They name bones by hash.</source>
        <translation>Poses enregistrées. Elles désignent les os par leur hash.</translation>
    </message>
    <message>
        <source>Inverse kinematics settings; 0 for none.</source>
        <translation>Réglages de cinématique inverse&#xa0;; 0 pour aucun.</translation>
    </message>
    <message>
        <source>Centre of mass settings; 0 for none.</source>
        <translation>Réglages du centre de masse&#xa0;; 0 pour aucun.</translation>
    </message>
    <message>
        <source>The ID of the file with the default look-at settings; 0 for none.</source>
        <translation>L’ID du fichier des réglages de look-at par défaut&#xa0;; 0 pour aucun.</translation>
    </message>
    <message>
        <source>Tells rigs apart. The game&apos;s own share a key only if their bones and parents match.</source>
        <translation>Distingue les rigs. Ceux du jeu ne partagent une clé que si leurs os et parents concordent.</translation>
    </message>
    <message>
        <source>A second key, often equal to the first.</source>
        <translation>Une seconde clé, souvent égale à la première.</translation>
    </message>
    <message>
        <source>Physics and constraints, from Origins on.</source>
        <translation>Physique et contraintes, à partir d’Origins.</translation>
    </message>
    <message>
        <source>One joint of the rig.</source>
        <translation>Une articulation du rig.</translation>
    </message>
    <message>
        <source>The name. The game stores only its CRC-32, so letter case matters.</source>
        <translation>Le nom. Le jeu n’en stocke que le CRC-32&#xa0;: la casse compte donc.</translation>
    </message>
    <message>
        <source>The bone that this one moves with.</source>
        <translation>L’os avec lequel celui-ci se déplace.</translation>
    </message>
    <message>
        <source>Its twin on the other side of the body, or the bone itself.</source>
        <translation>Son jumeau de l’autre côté du corps, ou l’os lui-même.</translation>
    </message>
    <message>
        <source>Rest position in the skeleton&apos;s space.</source>
        <translation>Position de repos dans l’espace du squelette.</translation>
    </message>
    <message>
        <source>Rest rotation in the skeleton&apos;s space.</source>
        <translation>Rotation de repos dans l’espace du squelette.</translation>
    </message>
    <message>
        <source>Rest position, seen from the parent.</source>
        <translation>Position de repos, vue du parent.</translation>
    </message>
    <message>
        <source>Rest rotation, seen from the parent. A bone runs along its +X.</source>
        <translation>Rotation de repos, vue du parent. Un os s’étend le long de son +X.</translation>
    </message>
    <message>
        <source>Modifiers on bones with a higher number run later. Chains count 1, 2, 3 toward the tip.</source>
        <translation>Les modificateurs des os au numéro plus élevé s’exécutent plus tard. Les chaînes comptent 1, 2, 3 vers la pointe.</translation>
    </message>
    <message>
        <source>The spaces between which a mirrored animation is carried over.</source>
        <translation>Les espaces entre lesquels une animation en miroir est transposée.</translation>
    </message>
    <message>
        <source>A label for mirroring; its use is unknown.</source>
        <translation>Une étiquette pour le miroir&#xa0;; son rôle est inconnu.</translation>
    </message>
    <message>
        <source>Physics and constraints that move this bone after animation.</source>
        <translation>Physique et contraintes qui déplacent cet os après l’animation.</translation>
    </message>
    <message>
        <source>Whether the pose drives wrinkle maps here.</source>
        <translation>Indique si la pose pilote ici des cartes de rides.</translation>
    </message>
    <message>
        <source>Bones that this one depends on, by hash.</source>
        <translation>Les os dont celui-ci dépend, par leur hash.</translation>
    </message>
    <message>
        <source>Which of the bone&apos;s movements drives a wrinkle map.</source>
        <translation>Le mouvement de l’os qui pilote une carte de rides.</translation>
    </message>
    <message>
        <source>How strongly it drives that map.</source>
        <translation>L’intensité avec laquelle il pilote cette carte.</translation>
    </message>
    <message>
        <source>The bone&apos;s place in the list. Bone operations keep it right.</source>
        <translation>La place de l’os dans la liste. Les opérations sur les os la tiennent à jour.</translation>
    </message>
    <message>
        <source>How many bones lie below this one, at any depth. A wrong count crashes the game.</source>
        <translation>Le nombre d’os sous celui-ci, à toute profondeur. Un nombre faux fait planter le jeu.</translation>
    </message>
    <message>
        <source>A modifier of a class that Rigsmith does not know.</source>
        <translation>Un modificateur d’une classe inconnue de Rigsmith.</translation>
    </message>
    <message>
        <source>The constraints, in the game&apos;s binary format.</source>
        <translation>Les contraintes, au format binaire du jeu.</translation>
    </message>
    <message>
        <source>The Owner of a modifier on %1 is not that bone, which the Standard dialect cannot say. Correct it first.</source>
        <translation>Le champ Owner d’un modificateur de %1 n’est pas cet os, ce que le dialecte Standard ne peut exprimer. Corrigez-le d’abord.</translation>
    </message>
    <message>
        <source>A comment is in an encoding that cannot be carried over, probably a Windows code page. Save the file as UTF-8 first.</source>
        <translation>Un commentaire est dans un encodage impossible à transposer, sans doute une page de code Windows. Enregistrez d’abord le fichier en UTF-8.</translation>
    </message>
    <message>
        <source>The file holds a class name that the %1 dialect cannot spell.</source>
        <translation>Le fichier contient un nom de classe que le dialecte %1 ne peut pas écrire.</translation>
    </message>
    <message numerus="yes">
        <source>%n byte(s)</source>
        <translation>
            <numerusform>%n octet</numerusform>
            <numerusform>%n octets</numerusform>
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
            <numerusform>%1 n’a pas d’élément %2&#xa0;: il a %n élément, compté à partir de 0.</numerusform>
            <numerusform>%1 n’a pas d’élément %2&#xa0;: il a %n éléments, comptés à partir de 0.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is a single value, and has no field %2.</source>
        <translation>%1 est une valeur simple, sans champ %2.</translation>
    </message>
    <message>
        <source>%1 has no field %2. It has %3.</source>
        <translation>%1 n’a pas de champ %2. Il a %3.</translation>
    </message>
    <message>
        <source>There is no bone %1. Letter case matters: did you mean %2?</source>
        <translation>Il n’y a pas d’os %1. La casse compte&#xa0;: vouliez-vous dire %2&#xa0;?</translation>
    </message>
    <message>
        <source>There is no bone %1.</source>
        <translation>Il n’y a pas d’os %1.</translation>
    </message>
    <message>
        <source>reflex3 must be followed by a constraint&apos;s position: there are %1, counted from 0.</source>
        <translation>reflex3 doit être suivi de la position d’une contrainte&#xa0;: il y en a %1, comptées à partir de 0.</translation>
    </message>
    <message>
        <source>%1 holds other fields. Set one of those.</source>
        <translation>%1 contient d’autres champs. Définissez l’un d’eux.</translation>
    </message>
    <message>
        <source>%1 cannot be &quot;%2&quot;. It should be %3.</source>
        <translation>%1 ne peut pas valoir «&#xa0;%2&#xa0;». Valeur attendue&#xa0;: %3.</translation>
    </message>
    <message>
        <source>%1, guessed</source>
        <translation>%1, deviné</translation>
    </message>
    <message>
        <source>%1, assumed</source>
        <translation>%1, supposé</translation>
    </message>
    <message>
        <source>%1 of %2 bones (%3)</source>
        <translation>%1 os sur %2 (%3)</translation>
    </message>
    <message>
        <source>This is a binary file, not XML. If it is a .Skeleton, export it with AnvilToolkit first and open the XML.</source>
        <translation>Ce fichier est binaire, pas du XML. Si c’est un .Skeleton, exportez-le d’abord avec AnvilToolkit et ouvrez le XML.</translation>
    </message>
    <message>
        <source>This is a toolkit export of a %1, not of a Skeleton. Export a .Skeleton file.</source>
        <translation>Ceci est un export de %1, pas de Skeleton. Exportez un fichier .Skeleton.</translation>
    </message>
    <message>
        <source>This is not an AnvilToolkit export: its root element is &lt;%1&gt;.</source>
        <translation>Ceci n’est pas un export d’AnvilToolkit&#xa0;: son élément racine est &lt;%1&gt;.</translation>
    </message>
    <message>
        <source>The skeleton has no list named Bones. Export it again.</source>
        <translation>Le squelette n’a pas de liste Bones. Réexportez-le.</translation>
    </message>
    <message>
        <source>A name cannot be empty.</source>
        <translation>Un nom ne peut pas être vide.</translation>
    </message>
    <message>
        <source>A name cannot hold control characters.</source>
        <translation>Un nom ne peut pas contenir de caractères de contrôle.</translation>
    </message>
    <message>
        <source>A name of digits alone is a hash, and %1 is above the largest, 4294967295.</source>
        <translation>Un nom fait de chiffres seuls est un hash, et %1 dépasse le maximum, 4294967295.</translation>
    </message>
    <message>
        <source>This line is binary, or in an encoding other than UTF-8 or UTF-16. Save the list as UTF-8.</source>
        <translation>Cette ligne est binaire, ou dans un encodage autre qu’UTF-8 ou UTF-16. Enregistrez la liste en UTF-8.</translation>
    </message>
    <message>
        <source>The attribute %1 of &lt;%2&gt; has no known place in another file.</source>
        <translation>L’attribut %1 de &lt;%2&gt; n’a pas de place connue dans un autre fichier.</translation>
    </message>
    <message>
        <source>The loose text at &lt;%1&gt; has no known place in another file.</source>
        <translation>Le texte isolé dans &lt;%1&gt; n’a pas de place connue dans un autre fichier.</translation>
    </message>
    <message>
        <source>%1 holds &quot;%2&quot;, which is not a value of its type. Correct it first.</source>
        <translation>%1 contient «&#xa0;%2&#xa0;», qui n’est pas une valeur de son type. Corrigez-le d’abord.</translation>
    </message>
    <message>
        <source>%1 is of a type that Rigsmith does not know, so it cannot be spelled anew.</source>
        <translation>%1 est d’un type inconnu de Rigsmith et ne peut donc pas être réécrit.</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true ou false</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>un entier de %1 à %2</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>un nombre</translation>
    </message>
    <message>
        <source>three or four numbers with commas between them</source>
        <translation>trois ou quatre nombres séparés par des virgules</translation>
    </message>
    <message>
        <source>%1 numbers with commas between them</source>
        <translation>%1 nombres séparés par des virgules</translation>
    </message>
    <message>
        <source>Base64, or hex bytes with spaces between them</source>
        <translation>du Base64, ou des octets hexadécimaux séparés par des espaces</translation>
    </message>
    <message>
        <source>text without control characters</source>
        <translation>du texte sans caractères de contrôle</translation>
    </message>
    <message>
        <source>%1 has the same hash as %2 on line %3, so the game cannot tell them apart.</source>
        <translation>%1 a le même hash que %2 à la ligne %3&#xa0;: le jeu ne peut pas les distinguer.</translation>
    </message>
    <message>
        <source>Rename it to %1</source>
        <translation>Le renommer en %1</translation>
    </message>
    <message>
        <source>%1&apos;s mirror is %2, but %2&apos;s mirror is not %1.</source>
        <translation>Le miroir de %1 est %2, mais celui de %2 n’est pas %1.</translation>
    </message>
    <message>
        <source>Link %1 back</source>
        <translation>Lier %1 en retour</translation>
    </message>
    <message>
        <source>Make %1 its own mirror</source>
        <translation>Faire de %1 son propre miroir</translation>
    </message>
    <message>
        <source>%1&apos;s global transform is %2 mm and %3° from where its local one puts it.</source>
        <translation>La transformation globale de %1 est à %2 mm et %3° de là où le place sa transformation locale.</translation>
    </message>
    <message>
        <source>Work out the global values from the local ones</source>
        <translation>Calculer les valeurs globales d’après les locales</translation>
    </message>
    <message>
        <source>Make %1 the root</source>
        <translation>Faire de %1 la racine</translation>
    </message>
    <message>
        <source>Move %1 under %2</source>
        <translation>Placer %1 sous %2</translation>
    </message>
    <message>
        <source>%1&apos;s parent is %2, whose parents lead back to %1: a cycle.</source>
        <translation>Le parent de %1 est %2, dont les parents ramènent à %1&#xa0;: c’est un cycle.</translation>
    </message>
    <message>
        <source>%1&apos;s parent is the ID %2, which no bone has.</source>
        <translation>Le parent de %1 est l’ID %2, qu’aucun os ne porte.</translation>
    </message>
    <message>
        <source>%1 has no parent, but the root is %2, and a skeleton has only one.</source>
        <translation>%1 n’a pas de parent, mais la racine est %2 et un squelette n’en a qu’une.</translation>
    </message>
    <message>
        <source>The skeleton has no RootBone. Export the file again.</source>
        <translation>Le squelette n’a pas de RootBone. Réexportez le fichier.</translation>
    </message>
    <message>
        <source>RootBone does not link to %1, the bone at the top.</source>
        <translation>RootBone ne pointe pas vers %1, l’os au sommet.</translation>
    </message>
    <message>
        <source>Make it %1</source>
        <translation>Le remplacer par %1</translation>
    </message>
    <message>
        <source>Sort and recount the bones</source>
        <translation>Trier et recompter les os</translation>
    </message>
    <message numerus="yes">
        <source>%n more bone(s) share this fault.</source>
        <translation>
            <numerusform>%n autre os a le même défaut.</numerusform>
            <numerusform>%n autres os ont le même défaut.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more modifier(s) do not work in this game.</source>
        <translation>
            <numerusform>%n autre modificateur ne fonctionne pas dans ce jeu.</numerusform>
            <numerusform>%n autres modificateurs ne fonctionnent pas dans ce jeu.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is out of order. Each bone must be followed by all its descendants, or the game crashes.</source>
        <translation>%1 est mal placé. Chaque os doit être suivi de tous ses descendants, sinon le jeu plante.</translation>
    </message>
    <message>
        <source>%1&apos;s Index is %2, but its place in the list is %3.</source>
        <translation>L’Index de %1 est %2, mais sa place dans la liste est %3.</translation>
    </message>
    <message>
        <source>%1&apos;s ChildBoneCount is %2, but must count all descendants, %3, or the game crashes.</source>
        <translation>Le ChildBoneCount de %1 est %2, mais doit compter tous les descendants, soit %3, sinon le jeu plante.</translation>
    </message>
    <message>
        <source>The skeleton has no bones. Add a root.</source>
        <translation>Le squelette n’a aucun os. Ajoutez une racine.</translation>
    </message>
    <message>
        <source>Give it an unused ID</source>
        <translation>Lui donner un ID libre</translation>
    </message>
    <message>
        <source>%1 has the ID %2, and so has %3.</source>
        <translation>%1 a l’ID %2, tout comme %3.</translation>
    </message>
    <message>
        <source>%1 links to the ID %2, which no bone has.</source>
        <translation>%1 pointe vers l’ID %2, qu’aucun os ne porte.</translation>
    </message>
    <message>
        <source>%1 links to the ID %2, which nothing in the file has.</source>
        <translation>%1 pointe vers l’ID %2, que rien ne porte dans le fichier.</translation>
    </message>
    <message>
        <source>Clear the link</source>
        <translation>Effacer le lien</translation>
    </message>
    <message>
        <source>The hierarchy has changed and the skeleton keys have not. The game&apos;s own skeletons share a key only if their bones match; modders report that both new and old keys work.</source>
        <translation>La hiérarchie a changé, mais pas les clés du squelette. Les squelettes du jeu ne partagent une clé que si leurs os concordent&#xa0;; selon des moddeurs, nouvelles et anciennes clés fonctionnent.</translation>
    </message>
    <message>
        <source>Make new keys</source>
        <translation>Créer de nouvelles clés</translation>
    </message>
    <message>
        <source>The path bone %1 was added.</source>
        <translation>L’os de chemin %1 a été ajouté.</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>aucun</translation>
    </message>
    <message>
        <source>%1&apos;s parent is %2 here but %3 in an earlier add-on, so the result depends on which loads first.</source>
        <translation>Le parent de %1 est %2 ici, mais %3 dans une extension précédente&#xa0;: le résultat dépend de l’ordre de chargement.</translation>
    </message>
    <message>
        <source>%1&apos;s parent is %2 here but %3 on the base skeleton, which crashes the game.</source>
        <translation>Le parent de %1 est %2 ici, mais %3 dans le squelette de base, ce qui fait planter le jeu.</translation>
    </message>
    <message>
        <source>Rename it if it is meant to be a new bone, or start the add-on higher up.</source>
        <translation>Renommez-le s’il doit être un nouvel os, ou faites commencer l’extension plus haut.</translation>
    </message>
    <message>
        <source>Move %1 back under %2.</source>
        <translation>Replacez %1 sous %2.</translation>
    </message>
    <message>
        <source>Move %1 back under %2 and keep %3 as an extra child.</source>
        <translation>Replacez %1 sous %2 et gardez %3 comme enfant supplémentaire.</translation>
    </message>
    <message>
        <source>The character has %1 bones, and games before Unity crash above %2. The files do not show their game, so choose it.</source>
        <translation>Le personnage a %1 os, et les jeux antérieurs à Unity plantent au-delà de %2. Les fichiers n’indiquent pas leur jeu&#xa0;: choisissez-le.</translation>
    </message>
    <message>
        <source>The character has %1 bones, and %3 crashes above %2. Remove %4.</source>
        <translation>Le personnage a %1 os, et %3 plante au-delà de %2. Retirez-en %4.</translation>
    </message>
    <message>
        <source>The add-on&apos;s root, %1, is not on the base skeleton, so the game has nowhere to hang it. Give the root the name of a base bone.</source>
        <translation>La racine de l’extension, %1, n’est pas dans le squelette de base&#xa0;: le jeu ne sait pas où la fixer. Donnez-lui le nom d’un os de la base.</translation>
    </message>
    <message>
        <source>%1 is a %2, which %3 does not have.</source>
        <translation>%1 est un %2, qui n’existe pas dans %3.</translation>
    </message>
    <message>
        <source>%1 is a %2, which does nothing in %3. Use Reflex3.</source>
        <translation>%1 est un %2, sans effet dans %3. Utilisez Reflex3.</translation>
    </message>
    <message>
        <source>Remove it</source>
        <translation>Le retirer</translation>
    </message>
    <message>
        <source>%1 reads %2 before %3 has been solved, so it misses that movement.</source>
        <translation>%1 lit %2 avant que %3 soit résolu, et manque donc ce mouvement.</translation>
    </message>
    <message>
        <source>Raise its SolvingPriority to %1</source>
        <translation>Porter sa SolvingPriority à %1</translation>
    </message>
    <message>
        <source>Aim the bone at its child</source>
        <translation>Pointer l’os vers son enfant</translation>
    </message>
    <message>
        <source>%1 is left out of the preview. %2</source>
        <translation>%1 est exclu de l’aperçu. %2</translation>
    </message>
    <message>
        <source>%1 has an outdated parent or rest transform for %2.</source>
        <translation>%1 a un parent ou une transformation de repos périmés pour %2.</translation>
    </message>
    <message>
        <source>Refresh it from the bone</source>
        <translation>Actualiser d’après l’os</translation>
    </message>
    <message>
        <source>The file has Reflex3 constraints, and %1 has no Reflex3.</source>
        <translation>Le fichier a des contraintes Reflex3, et %1 n’a pas Reflex3.</translation>
    </message>
    <message>
        <source>%1 names the bone %2, which no loaded file has. It may be on the base.</source>
        <translation>%1 désigne l’os %2, absent des fichiers chargés. Il est peut-être dans la base.</translation>
    </message>
    <message>
        <source>Remove the constraint</source>
        <translation>Retirer la contrainte</translation>
    </message>
    <message>
        <source>Fixed: %1</source>
        <translation>Corrigé&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1 is above %2, so the bone is held at one of them.</source>
        <translation>%1 dépasse %2&#xa0;: l’os reste bloqué sur l’un des deux.</translation>
    </message>
    <message>
        <source>Swap them</source>
        <translation>Les échanger</translation>
    </message>
    <message>
        <source>%1 is the same line as %2, so the look-at does nothing.</source>
        <translation>%1 est sur la même droite que %2&#xa0;: le look-at est sans effet.</translation>
    </message>
    <message>
        <source>Use another axis</source>
        <translation>Utiliser un autre axe</translation>
    </message>
    <message>
        <source>Work it out from the bone&apos;s other values</source>
        <translation>Le calculer d’après les autres valeurs de l’os</translation>
    </message>
    <message>
        <source>Set it to %1</source>
        <translation>Le régler sur %1</translation>
    </message>
    <message>
        <source>%1 is &quot;%2&quot;, but should be %3.</source>
        <translation>%1 vaut «&#xa0;%2&#xa0;», mais doit être %3.</translation>
    </message>
    <message>
        <source>%1 is %2, which is not finite. It is saved as it is until you change it.</source>
        <translation>%1 vaut %2, qui n’est pas fini. Il est enregistré tel quel tant que vous ne le changez pas.</translation>
    </message>
    <message>
        <source>%1 has length %2, but a rotation has length 1.</source>
        <translation>%1 a une longueur de %2, alors qu’une rotation a une longueur de 1.</translation>
    </message>
    <message>
        <source>Scale it to length 1</source>
        <translation>Le ramener à la longueur 1</translation>
    </message>
    <message>
        <source>%1 has no %2. Export the file again.</source>
        <translation>%1 n’a pas de %2. Réexportez le fichier.</translation>
    </message>
    <message>
        <source>%1 is not %2, which holds the modifier.</source>
        <translation>%1 n’est pas %2, qui porte le modificateur.</translation>
    </message>
    <message>
        <source>Make %1 the owner</source>
        <translation>Faire de %1 le propriétaire</translation>
    </message>
    <message>
        <source>The UTF-16 text is damaged or cut short here. Export the file again.</source>
        <translation>Le texte UTF-16 est endommagé ou tronqué ici. Réexportez le fichier.</translation>
    </message>
    <message>
        <source>The file&apos;s encoding is UTF-32. Save it as UTF-8 or UTF-16.</source>
        <translation>Le fichier est encodé en UTF-32. Enregistrez-le en UTF-8 ou UTF-16.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Ce fichier n’existe pas.</translation>
    </message>
    <message>
        <source>This is a folder, not a file.</source>
        <translation>Ceci est un dossier, pas un fichier.</translation>
    </message>
    <message>
        <source>This is a device or a pipe, not a file.</source>
        <translation>Ceci est un périphérique ou un tube, pas un fichier.</translation>
    </message>
    <message>
        <source>The file is larger than the limit of 1 GB.</source>
        <translation>Le fichier dépasse la limite de 1 Go.</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>Impossible de lire le fichier&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The folder %1 does not exist.</source>
        <translation>Le dossier %1 n’existe pas.</translation>
    </message>
    <message>
        <source>This is not a recovery file that this version can read.</source>
        <translation>Ce n’est pas un fichier de récupération lisible par cette version.</translation>
    </message>
    <message>
        <source>%1 is the root, and a skeleton has only one. Add a child instead.</source>
        <translation>%1 est la racine, et un squelette n’en a qu’une. Ajoutez plutôt un enfant.</translation>
    </message>
    <message>
        <source>There is already a bone named %1. Choose another name.</source>
        <translation>Un os s’appelle déjà %1. Choisissez un autre nom.</translation>
    </message>
    <message>
        <source>%1 has the same hash as the bone %2, so the game could not tell them apart. Choose another name.</source>
        <translation>%1 a le même hash que l’os %2&#xa0;: le jeu ne pourrait pas les distinguer. Choisissez un autre nom.</translation>
    </message>
    <message>
        <source>%1 is not a list that can be edited item by item.</source>
        <translation>%1 n’est pas une liste modifiable élément par élément.</translation>
    </message>
    <message>
        <source>Where %1 ends is not known for certain, so it is kept as it is.</source>
        <translation>La fin de %1 n’est pas connue avec certitude&#xa0;: il est conservé tel quel.</translation>
    </message>
    <message>
        <source>What an item of %1 holds is unknown, and there is none to copy.</source>
        <translation>Le contenu d’un élément de %1 est inconnu, et il n’y en a aucun à copier.</translation>
    </message>
    <message>
        <source>%1 cannot hold more items.</source>
        <translation>%1 ne peut pas contenir plus d’éléments.</translation>
    </message>
    <message>
        <source>%1 has no list of modifiers to add to.</source>
        <translation>%1 n’a pas de liste de modificateurs à compléter.</translation>
    </message>
    <message>
        <source>This file&apos;s game lacks these fields, so they were left out: %1.</source>
        <translation>Le jeu de ce fichier n’a pas ces champs, qui ont donc été omis&#xa0;: %1.</translation>
    </message>
    <message>
        <source>This file&apos;s game needs these fields, so they were added: %1.</source>
        <translation>Le jeu de ce fichier exige ces champs, qui ont donc été ajoutés&#xa0;: %1.</translation>
    </message>
    <message>
        <source>%1 was cleared: this file has no bone %2.</source>
        <translation>%1 a été effacé&#xa0;: ce fichier n’a pas d’os %2.</translation>
    </message>
    <message>
        <source>There is no modifier class %1.</source>
        <translation>La classe de modificateur %1 n’existe pas.</translation>
    </message>
    <message>
        <source>There is no modifier class %1. The classes are %2.</source>
        <translation>La classe de modificateur %1 n’existe pas. Les classes sont %2.</translation>
    </message>
    <message>
        <source>Select the bones that the add-on&apos;s own will hang from.</source>
        <translation>Sélectionnez les os auxquels se fixeront ceux de l’extension.</translation>
    </message>
    <message>
        <source>The selected bones do not hang from one root.</source>
        <translation>Les os sélectionnés ne dépendent pas d’une même racine.</translation>
    </message>
    <message>
        <source>An ID cannot be set to 0, which links take to mean nothing.</source>
        <translation>Un ID ne peut pas valoir 0, qui signifie «&#xa0;aucun&#xa0;» pour les liens.</translation>
    </message>
    <message>
        <source>The ID %1 already belongs to %2.</source>
        <translation>L’ID %1 appartient déjà à %2.</translation>
    </message>
    <message>
        <source>The targets&apos; weights add up to 0.</source>
        <translation>La somme des poids des cibles est 0.</translation>
    </message>
    <message>
        <source>This file&apos;s %1 must be %2, so it cannot hold this many bones.</source>
        <translation>Le champ %1 de ce fichier doit être %2&#xa0;: il ne peut pas contenir autant d’os.</translation>
    </message>
    <message>
        <source>Two bones have the ID %1, so their order cannot be changed safely. Give one an unused ID first.</source>
        <translation>Deux os ont l’ID %1&#xa0;: leur ordre ne peut pas être changé sans risque. Donnez d’abord un ID libre à l’un d’eux.</translation>
    </message>
    <message>
        <source>The spelling of these fields is inferred, so the toolkit may not import them: %1.</source>
        <translation>L’orthographe de ces champs est déduite&#xa0;; le toolkit pourrait ne pas les importer&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Its spelling is inferred, so the toolkit may not import it. One cloned from a real export is safe.</source>
        <translation>Son orthographe est déduite&#xa0;; le toolkit pourrait ne pas l’importer. Un clone issu d’un vrai export est sûr.</translation>
    </message>
    <message>
        <source>The bones&apos; order, Index or ChildBoneCount was wrong, and has been put right.</source>
        <translation>L’ordre des os, Index ou ChildBoneCount était faux et a été corrigé.</translation>
    </message>
    <message>
        <source>That bone is no longer in the skeleton.</source>
        <translation>Cet os n’est plus dans le squelette.</translation>
    </message>
    <message>
        <source>Nothing can link to %1, because its ID %2 is not its own. Give it an unused ID first.</source>
        <translation>Rien ne peut pointer vers %1, car son ID %2 ne lui est pas propre. Donnez-lui d’abord un ID libre.</translation>
    </message>
    <message>
        <source>%1 was dropped from its list.</source>
        <translation>%1 a été retiré de sa liste.</translation>
    </message>
    <message>
        <source>%1 still names a removed bone by its hash.</source>
        <translation>%1 désigne encore un os supprimé par son hash.</translation>
    </message>
    <message>
        <source>%1 is now the bone itself.</source>
        <translation>%1 est désormais l’os lui-même.</translation>
    </message>
    <message>
        <source>%1 was cleared.</source>
        <translation>%1 a été effacé.</translation>
    </message>
    <message>
        <source>The Reflex3 data has no list of constraints to add to.</source>
        <translation>Les données Reflex3 n’ont pas de liste de contraintes à compléter.</translation>
    </message>
    <message>
        <source>The spelling of this constraint is inferred: no real Reflex3 XML is public, so the toolkit may not import it.</source>
        <translation>L’orthographe de cette contrainte est déduite&#xa0;: aucun vrai XML Reflex3 n’est public, et le toolkit pourrait ne pas l’importer.</translation>
    </message>
    <message>
        <source>The layout of a constraint&apos;s body in Mirage&apos;s binary container is unknown, so none can be made. Duplicate one, or export the constraints as XML.</source>
        <translation>La structure du corps d’une contrainte dans le conteneur binaire de Mirage est inconnue&#xa0;: impossible d’en créer. Dupliquez-en une, ou exportez les contraintes en XML.</translation>
    </message>
    <message>
        <source>The format of this file&apos;s Reflex3 data is unknown, so nothing can be added to it.</source>
        <translation>Le format des données Reflex3 de ce fichier est inconnu&#xa0;: rien ne peut y être ajouté.</translation>
    </message>
    <message>
        <source>Only Physics records can be added to Odyssey&apos;s and Breakpoint&apos;s data: the other layouts are not fully known.</source>
        <translation>Seuls des enregistrements Physics peuvent être ajoutés aux données d’Odyssey et de Breakpoint&#xa0;: les autres structures sont mal connues.</translation>
    </message>
    <message>
        <source>The constraint cannot go into that list.</source>
        <translation>La contrainte ne peut pas aller dans cette liste.</translation>
    </message>
    <message>
        <source>%1 holds the hash of %2 in bytes that Rigsmith cannot read, so it cannot follow this edit.</source>
        <translation>%1 contient le hash de %2 dans des octets illisibles pour Rigsmith, et ne peut pas suivre cette modification.</translation>
    </message>
    <message>
        <source>%1 was dropped, since it names %2.</source>
        <translation>%1 a été retiré, car il désigne %2.</translation>
    </message>
    <message>
        <source>Removing the root would leave several: %1. Move the others under one of them first.</source>
        <translation>Retirer la racine en laisserait plusieurs&#xa0;: %1. Placez d’abord les autres sous l’une d’elles.</translation>
    </message>
    <message>
        <source>%1 is now the root.</source>
        <translation>%1 est désormais la racine.</translation>
    </message>
    <message>
        <source>The game places the root by RootBoneDefaultLocalPosition and Rotation, which were left as they are.</source>
        <translation>Le jeu place la racine d’après RootBoneDefaultLocalPosition et Rotation, qui sont restés tels quels.</translation>
    </message>
    <message>
        <source>That would remove every bone, and a skeleton needs at least its root.</source>
        <translation>Cela retirerait tous les os, or un squelette a besoin au moins de sa racine.</translation>
    </message>
    <message>
        <source>%1 has no field for its name. Export the file again.</source>
        <translation>%1 n’a pas de champ pour son nom. Réexportez le fichier.</translation>
    </message>
    <message numerus="yes">
        <source>%n reference(s) by hash followed the new name.</source>
        <translation>
            <numerusform>%n référence par hash a suivi le nouveau nom.</numerusform>
            <numerusform>%n références par hash ont suivi le nouveau nom.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 cannot be its own parent: that would make a cycle.</source>
        <translation>%1 ne peut pas être son propre parent&#xa0;: cela créerait un cycle.</translation>
    </message>
    <message>
        <source>%2 lies below %1, so making it the parent would make a cycle. Move %2 elsewhere first.</source>
        <translation>%2 est sous %1&#xa0;: en faire le parent créerait un cycle. Déplacez d’abord %2.</translation>
    </message>
    <message>
        <source>%1 needs a parent: %2 is the root, and a skeleton has only one.</source>
        <translation>%1 a besoin d’un parent&#xa0;: %2 est la racine, et un squelette n’en a qu’une.</translation>
    </message>
    <message>
        <source>%1 has no field for its parent. Export the file again.</source>
        <translation>%1 n’a pas de champ pour son parent. Réexportez le fichier.</translation>
    </message>
    <message>
        <source>RootBone is now %1.</source>
        <translation>RootBone est désormais %1.</translation>
    </message>
    <message>
        <source>%1 cannot link to %2: there is no bone of that hash or ID.</source>
        <translation>%1 ne peut pas pointer vers %2&#xa0;: aucun os n’a ce hash ou cet ID.</translation>
    </message>
    <message>
        <source>%1 is kept as it is: changing it would need a layout that is unknown.</source>
        <translation>%1 est conservé tel quel&#xa0;: le modifier exigerait de connaître sa structure.</translation>
    </message>
    <message>
        <source>%1 should be %2.</source>
        <translation>%1 doit être %2.</translation>
    </message>
    <message>
        <source>A position must be finite, and a rotation finite and not all zeros.</source>
        <translation>Une position doit être finie, et une rotation finie et non nulle.</translation>
    </message>
    <message>
        <source>%1 was scaled to length 1, as a rotation must be.</source>
        <translation>%1 a été ramené à la longueur 1, comme l’exige une rotation.</translation>
    </message>
    <message>
        <source>Wanderer</source>
        <translation>Vagabond</translation>
    </message>
    <message>
        <source>A full character with a ponytail, a coat and a sword</source>
        <translation>Un personnage complet avec queue de cheval, manteau et épée</translation>
    </message>
    <message>
        <source>Sword</source>
        <translation>Épée</translation>
    </message>
    <message>
        <source>An add-on of three bones that swings on two hinges</source>
        <translation>Une extension de trois os qui oscille sur deux charnières</translation>
    </message>
    <message>
        <source>Hound</source>
        <translation>Chien</translation>
    </message>
    <message>
        <source>A quadruped with loose ears and tail, in the Schema-Based dialect</source>
        <translation>Un quadrupède aux oreilles et à la queue souples, en dialecte Schema-Based</translation>
    </message>
    <message>
        <source>Reflex3</source>
        <translation>Reflex3</translation>
    </message>
    <message>
        <source>A cape, a braid and one constraint of every type</source>
        <translation>Une cape, une tresse et une contrainte de chaque type</translation>
    </message>
    <message>
        <source>In %1, the bone %2 is its own ancestor through %3. Give it another parent.</source>
        <translation>Dans %1, l’os %2 est son propre ancêtre via %3. Donnez-lui un autre parent.</translation>
    </message>
    <message>
        <source>These parents are not in the skeleton, so their children became roots: %1.</source>
        <translation>Ces parents ne sont pas dans le squelette&#xa0;; leurs enfants sont devenus des racines&#xa0;: %1.</translation>
    </message>
    <message>
        <source>No bone of %1 has a pivot. Choose another P3D, or place the bones that have none.</source>
        <translation>Aucun os de %1 n’a de pivot. Choisissez un autre P3D, ou placez les os qui n’en ont pas.</translation>
    </message>
    <message>
        <source>These bones have no pivot, and were put at their _axis points: %1.</source>
        <translation>Ces os sans pivot ont été placés à leurs points _axis&#xa0;: %1.</translation>
    </message>
    <message>
        <source>These bones have no pivot, and were skipped: %1.</source>
        <translation>Ces os sans pivot ont été ignorés&#xa0;: %1.</translation>
    </message>
    <message>
        <source>These bones have no pivot, and were placed at their parents or the origin: %1.</source>
        <translation>Ces os sans pivot ont été placés sur leur parent ou à l’origine&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Expected %1, but the file ends.</source>
        <translation>Attendu&#xa0;: %1, mais le fichier se termine.</translation>
    </message>
    <message>
        <source>Expected %1, but found &quot;%2&quot;.</source>
        <translation>Attendu&#xa0;: %1, mais «&#xa0;%2&#xa0;» a été trouvé.</translation>
    </message>
    <message>
        <source>straight quotes</source>
        <translation>des guillemets droits</translation>
    </message>
    <message>
        <source>A string on this line lacks its closing quote.</source>
        <translation>Il manque le guillemet fermant d’une chaîne sur cette ligne.</translation>
    </message>
    <message>
        <source>A semicolon inside an array was read as a comma.</source>
        <translation>Un point-virgule dans un tableau a été lu comme une virgule.</translation>
    </message>
    <message>
        <source>a comma or }</source>
        <translation>une virgule ou }</translation>
    </message>
    <message>
        <source>A comma is missing between two items.</source>
        <translation>Il manque une virgule entre deux éléments.</translation>
    </message>
    <message>
        <source>A semicolon is missing.</source>
        <translation>Il manque un point-virgule.</translation>
    </message>
    <message>
        <source>a class name</source>
        <translation>un nom de classe</translation>
    </message>
    <message>
        <source>the name of a base class</source>
        <translation>le nom d’une classe de base</translation>
    </message>
    <message>
        <source>{ or ;</source>
        <translation>{ ou ;</translation>
    </message>
    <message>
        <source>Classes may nest 32 deep, inherit 200 deep and number 100,000.</source>
        <translation>Les classes sont limitées à 32 niveaux d’imbrication, 200 d’héritage et 100&#xa0;000 au total.</translation>
    </message>
    <message>
        <source>= after %1</source>
        <translation>= après %1</translation>
    </message>
    <message>
        <source>A config may hold 2 million values.</source>
        <translation>Une config est limitée à 2 millions de valeurs.</translation>
    </message>
    <message>
        <source>a class or a property</source>
        <translation>une classe ou une propriété</translation>
    </message>
    <message>
        <source>The class %1 is never closed. Add };.</source>
        <translation>La classe %1 n’est jamais fermée. Ajoutez };.</translation>
    </message>
    <message>
        <source>This P3D is binarised (ODOL). Use the editable MLOD file that it was built from.</source>
        <translation>Ce P3D est binarisé (ODOL). Utilisez le fichier MLOD modifiable dont il est issu.</translation>
    </message>
    <message>
        <source>This config is binarised (rapified). Use its text form, or convert it to text with CfgConvert from Arma 3 Tools.</source>
        <translation>Cette config est binarisée (rapified). Utilisez sa forme texte, ou convertissez-la avec CfgConvert d’Arma 3 Tools.</translation>
    </message>
    <message>
        <source>This RTM is binarised (BMTR). Use the plain RTM that it was built from.</source>
        <translation>Ce RTM est binarisé (BMTR). Utilisez le RTM simple dont il est issu.</translation>
    </message>
    <message>
        <source>#define needs a name.</source>
        <translation>#define nécessite un nom.</translation>
    </message>
    <message>
        <source>The parameters of the macro %1 lack their closing bracket.</source>
        <translation>Il manque la parenthèse fermante des paramètres de la macro %1.</translation>
    </message>
    <message>
        <source>The macros here nest more than 64 deep, expand to too much text, or are never closed.</source>
        <translation>Ici, les macros dépassent 64 niveaux d’imbrication, produisent trop de texte ou ne sont jamais fermées.</translation>
    </message>
    <message>
        <source>A parent folder&apos;s config was not used: %1</source>
        <translation>La config d’un dossier parent n’a pas été utilisée&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1 inherits from %2, which is neither in this file nor in a parent folder&apos;s model.cfg.</source>
        <translation>%1 hérite de %2, qui n’est ni dans ce fichier ni dans le model.cfg d’un dossier parent.</translation>
    </message>
    <message>
        <source>skeletonInherit leads in a circle or more than 200 deep, and was cut at %1.</source>
        <translation>skeletonInherit tourne en rond ou dépasse 200 niveaux, et a été coupé à %1.</translation>
    </message>
    <message>
        <source>skeletonBones of %1 has an odd number of items. Each bone needs a parent, &quot;&quot; for a root.</source>
        <translation>skeletonBones de %1 a un nombre impair d’éléments. Chaque os a besoin d’un parent, &quot;&quot; pour une racine.</translation>
    </message>
    <message>
        <source>skeletonBones of %1 has a bone without a name. An item may be missing before it.</source>
        <translation>skeletonBones de %1 a un os sans nom. Il manque peut-être un élément avant lui.</translation>
    </message>
    <message>
        <source>%1 has more than 10,000 bones.</source>
        <translation>%1 a plus de 10&#xa0;000 os.</translation>
    </message>
    <message>
        <source>There is no skeleton %1 with bones. Choose one of: %2.</source>
        <translation>Il n’y a pas de squelette %1 avec des os. Choisissez parmi&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The file&apos;s skeletons list more than 2 million bones in all.</source>
        <translation>Les squelettes du fichier comptent plus de 2 millions d’os au total.</translation>
    </message>
    <message>
        <source>The file has no skeleton with bones in a class CfgSkeletons.</source>
        <translation>Le fichier n’a aucun squelette avec des os dans une classe CfgSkeletons.</translation>
    </message>
    <message>
        <source>The P3D is damaged or cut short in LOD %1, at byte %2. Save it again from Object Builder.</source>
        <translation>Le P3D est endommagé ou tronqué dans le LOD %1, à l’octet %2. Réenregistrez-le depuis Object Builder.</translation>
    </message>
    <message>
        <source>The memory point %1 is not finite. Move it in Object Builder.</source>
        <translation>Le point mémoire %1 n’est pas fini. Déplacez-le dans Object Builder.</translation>
    </message>
    <message>
        <source>This is not a P3D: it does not start with MLOD.</source>
        <translation>Ceci n’est pas un P3D&#xa0;: il ne commence pas par MLOD.</translation>
    </message>
    <message>
        <source>This P3D has no Memory LOD, which is where pivots are kept. Choose the skeleton&apos;s pivots model, or add a Memory LOD with a point named for each bone.</source>
        <translation>Ce P3D n’a pas de LOD Memory, où sont stockés les pivots. Choisissez le modèle de pivots du squelette, ou ajoutez un LOD Memory avec un point au nom de chaque os.</translation>
    </message>
    <message>
        <source>This comment is never closed. Add */.</source>
        <translation>Ce commentaire n’est jamais fermé. Ajoutez */.</translation>
    </message>
    <message>
        <source>A config and its includes may hold 16 MB.</source>
        <translation>Une config et ses inclusions sont limitées à 16 Mo.</translation>
    </message>
    <message>
        <source>This is not a text file. Choose a model.cfg, saved as UTF-8.</source>
        <translation>Ceci n’est pas un fichier texte. Choisissez un model.cfg enregistré en UTF-8.</translation>
    </message>
    <message>
        <source>%1 is not UTF-8, and was read as Latin-1. If a name looks wrong, save it as UTF-8.</source>
        <translation>%1 n’est pas en UTF-8 et a été lu en Latin-1. Si un nom semble faux, enregistrez-le en UTF-8.</translation>
    </message>
    <message>
        <source>#include needs a file name in quotes.</source>
        <translation>#include nécessite un nom de fichier entre guillemets.</translation>
    </message>
    <message>
        <source>Includes nest more than 32 deep or number more than 2,000. Does %1 include itself?</source>
        <translation>Les inclusions dépassent 32 niveaux ou 2&#xa0;000 au total. %1 s’inclut-il lui-même&#xa0;?</translation>
    </message>
    <message>
        <source>The included file %1 was not found.</source>
        <translation>Le fichier inclus %1 est introuvable.</translation>
    </message>
    <message>
        <source>This condition is no plain number, and was taken as false.</source>
        <translation>Cette condition n’est pas un simple nombre et a été tenue pour fausse.</translation>
    </message>
    <message>
        <source>#%1 has no #ifdef before it.</source>
        <translation>#%1 n’est précédé d’aucun #ifdef.</translation>
    </message>
    <message>
        <source>#%1 is not a directive. A comment starts with //.</source>
        <translation>#%1 n’est pas une directive. Un commentaire commence par //.</translation>
    </message>
    <message>
        <source>A macro call here lacks its closing bracket.</source>
        <translation>Il manque ici la parenthèse fermante d’un appel de macro.</translation>
    </message>
    <message>
        <source>An #ifdef is never closed. Add #endif.</source>
        <translation>Un #ifdef n’est jamais fermé. Ajoutez #endif.</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Ligne %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>This is not a plain RTM: the signature RTM_0101 is missing.</source>
        <translation>Ceci n’est pas un RTM simple&#xa0;: la signature RTM_0101 est absente.</translation>
    </message>
    <message>
        <source>The RTM is cut short: the data from byte %1 on is incomplete.</source>
        <translation>Le RTM est tronqué&#xa0;: les données sont incomplètes à partir de l’octet %1.</translation>
    </message>
    <message>
        <source>The RTM has no frames or no bones.</source>
        <translation>Le RTM n’a pas d’images ou pas d’os.</translation>
    </message>
    <message>
        <source>Frame %1 of the RTM is out of order, or holds a number that is not finite.</source>
        <translation>L’image %1 du RTM est dans le désordre, ou contient un nombre non fini.</translation>
    </message>
    <message>
        <source>No bone of this RTM is in the skeleton. Import the model.cfg that it was made for.</source>
        <translation>Aucun os de ce RTM n’est dans le squelette. Importez le model.cfg pour lequel il a été fait.</translation>
    </message>
    <message>
        <source>On this skeleton the RTM would hold more than 8 million joint poses.</source>
        <translation>Sur ce squelette, le RTM contiendrait plus de 8 millions de poses d’articulation.</translation>
    </message>
    <message>
        <source>Clip %1</source>
        <translation>Clip %1</translation>
    </message>
    <message>
        <source>The clip %1 holds a number that is not finite at %2 s. Export the file again.</source>
        <translation>Le clip %1 contient un nombre non fini à %2 s. Réexportez le fichier.</translation>
    </message>
    <message>
        <source>The mesh %1 has more than 65,534 joints.</source>
        <translation>Le maillage %1 a plus de 65&#xa0;534 articulations.</translation>
    </message>
    <message>
        <source>Vertex %1 of the mesh %2 is not finite. Export the file again.</source>
        <translation>Le sommet %1 du maillage %2 n’est pas fini. Réexportez le fichier.</translation>
    </message>
    <message>
        <source>Vertices with more than four weights keep the heaviest four: %1 in all.</source>
        <translation>Les sommets ayant plus de quatre poids gardent les quatre plus forts&#xa0;: %1 au total.</translation>
    </message>
    <message>
        <source>The transform of the joint %1 is not finite. Export the file again.</source>
        <translation>La transformation de l’articulation %1 n’est pas finie. Réexportez le fichier.</translation>
    </message>
    <message>
        <source>Joints without a name were named Joint_ and their number: %1 in all.</source>
        <translation>Les articulations sans nom ont été nommées Joint_ suivi de leur numéro&#xa0;: %1 au total.</translation>
    </message>
    <message>
        <source>Anvil&apos;s bones have no scale, so scale was baked into the positions of joints: %1 in all.</source>
        <translation>Les os d’Anvil n’ont pas d’échelle&#xa0;; elle a donc été intégrée aux positions des articulations&#xa0;: %1 au total.</translation>
    </message>
    <message>
        <source>BVH has no unit. From the figure&apos;s size, one was taken to be %1 m.</source>
        <translation>Le BVH n’a pas d’unité. D’après la taille du personnage, elle a été estimée à %1 m.</translation>
    </message>
    <message>
        <source>A baked clip lasts more than 0 and at most %1 seconds.</source>
        <translation>Un clip précalculé dure plus de 0 et au plus %1 secondes.</translation>
    </message>
    <message>
        <source>That would be more than 8 million joint poses. Bake a shorter time.</source>
        <translation>Cela ferait plus de 8 millions de poses d’articulation. Précalculez une durée plus courte.</translation>
    </message>
    <message>
        <source>These joints found no bone, and their weights went to a bone above: %1.</source>
        <translation>Ces articulations n’ont pas trouvé d’os, et leurs poids sont allés à un os supérieur&#xa0;: %1.</translation>
    </message>
    <message>
        <source>A GLB holds from 1 to 65,535 bones, and the skeleton has %1.</source>
        <translation>Un GLB contient de 1 à 65&#xa0;535 os, et le squelette en a %1.</translation>
    </message>
    <message>
        <source>Accessor %1 is missing, or lies outside its buffer. Export the file again.</source>
        <translation>L’accesseur %1 est absent ou sort de son tampon. Réexportez le fichier.</translation>
    </message>
    <message>
        <source>The glTF data cannot be put together.</source>
        <translation>Impossible d’assembler les données glTF.</translation>
    </message>
    <message>
        <source>The meshes are compressed (%1). Export the file again without compression.</source>
        <translation>Les maillages sont compressés (%1). Réexportez le fichier sans compression.</translation>
    </message>
    <message>
        <source>Node %1 is missing, has two parents or is its own ancestor. Export the file again.</source>
        <translation>Le nœud %1 est absent, a deux parents ou est son propre ancêtre. Réexportez le fichier.</translation>
    </message>
    <message>
        <source>The keys of the animation &quot;%1&quot; do not fit their times. Export the file again.</source>
        <translation>Les clés de l’animation «&#xa0;%1&#xa0;» ne correspondent pas à leurs temps. Réexportez le fichier.</translation>
    </message>
    <message>
        <source>A skin names the node %1, which is missing. Export the file again.</source>
        <translation>Un skin désigne le nœud %1, qui est absent. Réexportez le fichier.</translation>
    </message>
    <message>
        <source>The skeleton is %1 m across. If the file is in centimetres, set the scale to 0.01.</source>
        <translation>Le squelette mesure %1 m. Si le fichier est en centimètres, réglez l’échelle sur 0.01.</translation>
    </message>
    <message>
        <source>It seems to face %1, and Anvil&apos;s characters face +X. Set the facing to turn it.</source>
        <translation>Il semble tourné vers %1, alors que les personnages d’Anvil regardent vers +X. Réglez l’orientation pour le tourner.</translation>
    </message>
    <message>
        <source>Most bones do not lie along their own +X, which physics needs. Re-aim them to mend that.</source>
        <translation>La plupart des os ne suivent pas leur +X, ce qu’exige la physique. Réorientez-les pour y remédier.</translation>
    </message>
    <message>
        <source>An RTM holds an animation and no skeleton. Import the model.cfg, and load this file as a clip.</source>
        <translation>Un RTM contient une animation, pas de squelette. Importez le model.cfg, puis chargez ce fichier comme clip.</translation>
    </message>
    <message>
        <source>The file holds no joints. Export it again with its armature.</source>
        <translation>Le fichier ne contient aucune articulation. Réexportez-le avec son armature.</translation>
    </message>
    <message>
        <source>The scale must be between 0.000001 and 1000000.</source>
        <translation>L’échelle doit être comprise entre 0.000001 et 1000000.</translation>
    </message>
    <message>
        <source>The joint &quot;%1&quot; must be renamed. %2</source>
        <translation>L’articulation «&#xa0;%1&#xa0;» doit être renommée. %2</translation>
    </message>
    <message>
        <source>The joints are too far apart to be stored. Set a smaller scale.</source>
        <translation>Les articulations sont trop éloignées pour être stockées. Réduisez l’échelle.</translation>
    </message>
    <message>
        <source>The file&apos;s %1 was turned up to +Z.</source>
        <translation>L’axe %1 du fichier a été redressé vers +Z.</translation>
    </message>
    <message>
        <source>Lengths were multiplied by %1 to give metres.</source>
        <translation>Les longueurs ont été multipliées par %1 pour obtenir des mètres.</translation>
    </message>
    <message>
        <source>It was turned from facing %1 to facing +X.</source>
        <translation>Il a été tourné de %1 vers +X.</translation>
    </message>
    <message>
        <source>Each bone was re-aimed along its own +X.</source>
        <translation>Chaque os a été réorienté selon son +X.</translation>
    </message>
    <message>
        <source>A skeleton has one root, so %1 was added above the file&apos;s %2.</source>
        <translation>Un squelette n’a qu’une racine&#xa0;: %1 a donc été ajouté au-dessus des %2 du fichier.</translation>
    </message>
    <message>
        <source>%1 has no parent in the open skeleton, and was put under %2.</source>
        <translation>%1 n’a pas de parent dans le squelette ouvert et a été placé sous %2.</translation>
    </message>
    <message>
        <source>The open skeleton already has all of these bones.</source>
        <translation>Le squelette ouvert a déjà tous ces os.</translation>
    </message>
    <message>
        <source>%1 (under %2)</source>
        <translation>%1 (sous %2)</translation>
    </message>
    <message>
        <source>%1 and %2 have the same name hash, %3, so the game could not tell them apart. Rename one of them.</source>
        <translation>%1 et %2 ont le même hash de nom, %3&#xa0;: le jeu ne pourrait pas les distinguer. Renommez l’un des deux.</translation>
    </message>
    <message>
        <source>The file holds no animation.</source>
        <translation>Le fichier ne contient aucune animation.</translation>
    </message>
    <message>
        <source>The file has no such clip. It holds: %1.</source>
        <translation>Le fichier n’a pas ce clip. Il contient&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Le fichier est vide.</translation>
    </message>
    <message>
        <source>A P3D holds pivots but no hierarchy. Import its model.cfg, and choose this file for the pivots.</source>
        <translation>Un P3D contient des pivots, mais pas de hiérarchie. Importez son model.cfg et choisissez ce fichier pour les pivots.</translation>
    </message>
    <message>
        <source>An RTM has no length of its own, and is played in %1 s.</source>
        <translation>Un RTM n’a pas de durée propre&#xa0;; il est joué en %1 s.</translation>
    </message>
    <message>
        <source>No temporary folder can be made: %1.</source>
        <translation>Impossible de créer un dossier temporaire&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Models are read by %1, which cannot be started (%2). Install Rigsmith again.</source>
        <translation>Les modèles sont lus par %1, qui ne démarre pas (%2). Réinstallez Rigsmith.</translation>
    </message>
    <message>
        <source>Reading was cancelled.</source>
        <translation>La lecture a été annulée.</translation>
    </message>
    <message>
        <source>The model reader crashed on this file; nothing else was affected. Open the file in Blender and export it again as GLB.</source>
        <translation>Le lecteur de modèles a planté sur ce fichier&#xa0;; rien d’autre n’est touché. Ouvrez le fichier dans Blender et réexportez-le en GLB.</translation>
    </message>
    <message>
        <source>The reader&apos;s result is damaged. Export the file again.</source>
        <translation>Le résultat du lecteur est endommagé. Réexportez le fichier.</translation>
    </message>
    <message>
        <source>The graph has no input &quot;%1&quot;.</source>
        <translation>Le graphe n’a pas d’entrée «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>This is a version 1.0 graph. Its templates are not in the file, so the criteria and flags that they add are missing: selection is approximate, and selectable states loop.</source>
        <translation>Ce graphe est en version 1.0. Ses gabarits ne sont pas dans le fichier, et les critères et options qu’ils ajoutent manquent&#xa0;: la sélection est approximative et les états sélectionnables bouclent.</translation>
    </message>
    <message>
        <source>No state can be selected. Add one, or allow selection.</source>
        <translation>Aucun état n’est sélectionnable. Ajoutez-en un, ou autorisez la sélection.</translation>
    </message>
    <message>
        <source>&lt;%1&gt; is no known kind of input, and is ignored.</source>
        <translation>&lt;%1&gt; n’est pas un type d’entrée connu et est ignoré.</translation>
    </message>
    <message>
        <source>The input &quot;%1&quot; needs a name of its own, and is ignored.</source>
        <translation>L’entrée «&#xa0;%1&#xa0;» doit avoir un nom unique&#xa0;; elle est ignorée.</translation>
    </message>
    <message>
        <source>%1 has no animation with a probability above 0, so it holds the pose.</source>
        <translation>%1 n’a aucune animation de probabilité supérieure à 0 et maintient donc la pose.</translation>
    </message>
    <message>
        <source>These modifiers are kept, but have no effect here: %1.</source>
        <translation>Ces modificateurs sont conservés, mais sans effet ici&#xa0;: %1.</translation>
    </message>
    <message>
        <source>A SetInput modifier is ignored. %1</source>
        <translation>Un modificateur SetInput est ignoré. %1</translation>
    </message>
    <message>
        <source>%1 is ignored: %2</source>
        <translation>%1 est ignoré&#xa0;: %2</translation>
    </message>
    <message>
        <source>There is no randomizer set %1, so the pose is held.</source>
        <translation>L’ensemble aléatoire %1 n’existe pas&#xa0;: la pose est maintenue.</translation>
    </message>
    <message>
        <source>XML cannot hold the control characters in that text.</source>
        <translation>Le XML ne peut pas contenir les caractères de contrôle de ce texte.</translation>
    </message>
    <message>
        <source>A state needs a name.</source>
        <translation>Un état doit avoir un nom.</translation>
    </message>
    <message>
        <source>There is no state &quot;%1&quot;.</source>
        <translation>Il n’y a pas d’état «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Extending &quot;%1&quot; would make a cycle.</source>
        <translation>Hériter de «&#xa0;%1&#xa0;» créerait un cycle.</translation>
    </message>
    <message>
        <source>A criterion is one value or, for a number, a range such as 0 .. 1.</source>
        <translation>Un critère est une valeur ou, pour un nombre, une plage comme 0 .. 1.</translation>
    </message>
    <message>
        <source>%1 is above %2.</source>
        <translation>%1 dépasse %2.</translation>
    </message>
    <message>
        <source>There is a state &quot;%1&quot; already.</source>
        <translation>Il y a déjà un état «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>&quot;%1&quot; extends &quot;%2&quot;. Change that first.</source>
        <translation>«&#xa0;%1&#xa0;» hérite de «&#xa0;%2&#xa0;». Changez cela d’abord.</translation>
    </message>
    <message>
        <source>States can be arranged only in a saved view.</source>
        <translation>Les états ne peuvent être disposés que dans une vue enregistrée.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be an XML tag, so it can have no criterion.</source>
        <translation>«&#xa0;%1&#xa0;» ne peut pas être une balise XML, ni donc avoir de critère.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is linked to &quot;%2&quot; already.</source>
        <translation>«&#xa0;%1&#xa0;» est déjà lié à «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>%1 is played by &quot;%2&quot;. Give that another animation first.</source>
        <translation>%1 est joué par «&#xa0;%2&#xa0;». Donnez-lui d’abord une autre animation.</translation>
    </message>
    <message>
        <source>The state &quot;%1&quot; needs a name of its own, and is ignored.</source>
        <translation>L’état «&#xa0;%1&#xa0;» doit avoir un nom unique&#xa0;; il est ignoré.</translation>
    </message>
    <message>
        <source>The parameter %1 of &quot;%2&quot; has no values.</source>
        <translation>Le paramètre %1 de «&#xa0;%2&#xa0;» n’a pas de valeurs.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is left out, since the graph would expand to more than %2 states.</source>
        <translation>«&#xa0;%1&#xa0;» est omis, car le graphe développé dépasserait %2 états.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; uses modifier %2, which does not exist.</source>
        <translation>«&#xa0;%1&#xa0;» utilise le modificateur %2, qui n’existe pas.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; extends &quot;%2&quot;, which does not exist.</source>
        <translation>«&#xa0;%1&#xa0;» hérite de «&#xa0;%2&#xa0;», qui n’existe pas.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; extends &quot;%2&quot;, which leads back to it. Break the cycle.</source>
        <translation>«&#xa0;%1&#xa0;» hérite de «&#xa0;%2&#xa0;», qui ramène à lui. Rompez le cycle.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has a criterion on %2, which is not an input. It is ignored.</source>
        <translation>«&#xa0;%1&#xa0;» a un critère sur %2, qui n’est pas une entrée. Il est ignoré.</translation>
    </message>
    <message>
        <source>A criterion of &quot;%1&quot; can never match. %2</source>
        <translation>Un critère de «&#xa0;%1&#xa0;» ne peut jamais être rempli. %2</translation>
    </message>
    <message>
        <source>The link from &quot;%1&quot; to &quot;%2&quot; is ignored: there is no state &quot;%3&quot;.</source>
        <translation>Le lien de «&#xa0;%1&#xa0;» vers «&#xa0;%2&#xa0;» est ignoré&#xa0;: il n’y a pas d’état «&#xa0;%3&#xa0;».</translation>
    </message>
    <message>
        <source>The link from &quot;%1&quot; to &quot;%2&quot; is left out, since the graph would expand to more than %3 links.</source>
        <translation>Le lien de «&#xa0;%1&#xa0;» vers «&#xa0;%2&#xa0;» est omis, car le graphe développé dépasserait %3 liens.</translation>
    </message>
    <message>
        <source>%1 has no key &quot;%2&quot;. It has: %3.</source>
        <translation>%1 n’a pas de clé «&#xa0;%2&#xa0;». Ses clés&#xa0;: %3.</translation>
    </message>
    <message>
        <source>%1 takes a number, not &quot;%2&quot;.</source>
        <translation>%1 attend un nombre, et non «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>%1 takes a whole number, not &quot;%2&quot;.</source>
        <translation>%1 attend un entier, et non «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>No path leads from &quot;%1&quot; to &quot;%2&quot;, so the preview goes there directly. Add a link.</source>
        <translation>Aucun chemin ne mène de «&#xa0;%1&#xa0;» à «&#xa0;%2&#xa0;»&#xa0;: l’aperçu y va directement. Ajoutez un lien.</translation>
    </message>
    <message>
        <source>Animation</source>
        <translation>Animation</translation>
    </message>
    <message>
        <source>An animation or a randomizer set. A state without one is a hub.</source>
        <translation>Une animation ou un ensemble aléatoire. Un état qui n’en a pas est un carrefour.</translation>
    </message>
    <message>
        <source>Extends</source>
        <translation>Hérite de</translation>
    </message>
    <message>
        <source>The state whose criteria this one inherits.</source>
        <translation>L’état dont celui-ci hérite les critères.</translation>
    </message>
    <message>
        <source>Transition time</source>
        <translation>Transition</translation>
    </message>
    <message>
        <source>How long its animation takes to fade in.</source>
        <translation>La durée du fondu d’entrée de son animation.</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Vitesse</translation>
    </message>
    <message>
        <source>Below 0 the animation plays backwards.</source>
        <translation>En dessous de 0, l’animation est jouée à l’envers.</translation>
    </message>
    <message>
        <source>Stay until</source>
        <translation>Rester jusqu’à</translation>
    </message>
    <message>
        <source>The part of the animation to play before moving on; 1 is all of it.</source>
        <translation>La part de l’animation à jouer avant de continuer&#xa0;; 1 pour la totalité.</translation>
    </message>
    <message>
        <source>Path cost</source>
        <translation>Coût du chemin</translation>
    </message>
    <message>
        <source>Paths go round costly states.</source>
        <translation>Les chemins contournent les états coûteux.</translation>
    </message>
    <message>
        <source>Include in game</source>
        <translation>Inclure en jeu</translation>
    </message>
    <message>
        <source>Without this the state only lends its criteria to others.</source>
        <translation>Sinon, l’état ne fait que prêter ses critères à d’autres.</translation>
    </message>
    <message>
        <source>Allow selection</source>
        <translation>Sélectionnable</translation>
    </message>
    <message>
        <source>Without this the state is only passed through.</source>
        <translation>Sinon, l’état est seulement traversé.</translation>
    </message>
    <message>
        <source>Allow higher layers</source>
        <translation>Calques supérieurs</translation>
    </message>
    <message>
        <source>Without this the upper body and additives fade out.</source>
        <translation>Sinon, le haut du corps et les additifs disparaissent en fondu.</translation>
    </message>
    <message>
        <source>Can be hurried</source>
        <translation>Peut être abrégé</translation>
    </message>
    <message>
        <source>A character in a hurry cuts it short or skips it.</source>
        <translation>Un personnage pressé l’abrège ou le saute.</translation>
    </message>
    <message>
        <source>Skip for players</source>
        <translation>Sauter si joueur</translation>
    </message>
    <message>
        <source>A player passes through without playing it.</source>
        <translation>Un joueur le traverse sans le jouer.</translation>
    </message>
    <message>
        <source>Do not interrupt</source>
        <translation>Ne pas interrompre</translation>
    </message>
    <message>
        <source>Stay even when the inputs ask for another state.</source>
        <translation>Rester même si les entrées demandent un autre état.</translation>
    </message>
    <message>
        <source>Loop</source>
        <translation>Boucle</translation>
    </message>
    <message>
        <source>Play the animation over and over.</source>
        <translation>Jouer l’animation en boucle.</translation>
    </message>
    <message>
        <source>Manual update</source>
        <translation>Mise à jour manuelle</translation>
    </message>
    <message>
        <source>The manual phase poses it, not the clock.</source>
        <translation>La phase manuelle fixe la pose, pas l’horloge.</translation>
    </message>
    <message>
        <source>Repeat last key</source>
        <translation>Tenir la dernière clé</translation>
    </message>
    <message>
        <source>Hold the last pose when the animation ends.</source>
        <translation>Maintenir la dernière pose à la fin de l’animation.</translation>
    </message>
    <message>
        <source>Time warp</source>
        <translation>Recalage temporel</translation>
    </message>
    <message>
        <source>Fade in at the phase of the animation before.</source>
        <translation>Entrer en fondu à la phase de l’animation précédente.</translation>
    </message>
    <message>
        <source>Stop current animation</source>
        <translation>Arrêter l’animation</translation>
    </message>
    <message>
        <source>Cut to this animation with no fade.</source>
        <translation>Passer à cette animation sans fondu.</translation>
    </message>
    <message>
        <source>Partial body</source>
        <translation>Corps partiel</translation>
    </message>
    <message>
        <source>Leave alone the bones that the animation does not move.</source>
        <translation>Ne pas toucher aux os que l’animation ne déplace pas.</translation>
    </message>
    <message>
        <source>Exclusive root movement</source>
        <translation>Mouvement racine exclusif</translation>
    </message>
    <message>
        <source>Only this animation moves the character, even while it fades in.</source>
        <translation>Seule cette animation déplace le personnage, même pendant son fondu d’entrée.</translation>
    </message>
    <message>
        <source>Paths go round costly links.</source>
        <translation>Les chemins contournent les liens coûteux.</translation>
    </message>
    <message>
        <source>Above 0 it replaces the fade of the next animation on the path.</source>
        <translation>Au-dessus de 0, remplace le fondu de l’animation suivante du chemin.</translation>
    </message>
    <message>
        <source>Force-follow chance</source>
        <translation>Chance de suivi forcé</translation>
    </message>
    <message>
        <source>Above 0 the state is left unasked, by a link drawn with these weights.</source>
        <translation>Au-dessus de 0, l’état est quitté spontanément, par un lien tiré selon ces poids.</translation>
    </message>
    <message>
        <source>Mean switch time</source>
        <translation>Intervalle moyen</translation>
    </message>
    <message>
        <source>The mean time between switches.</source>
        <translation>Le temps moyen entre deux changements.</translation>
    </message>
    <message>
        <source>Initial delay</source>
        <translation>Délai initial</translation>
    </message>
    <message>
        <source>The wait before the first animation.</source>
        <translation>L’attente avant la première animation.</translation>
    </message>
    <message>
        <source>Switch over time</source>
        <translation>Changer avec le temps</translation>
    </message>
    <message>
        <source>Draw again now and then. The state must loop.</source>
        <translation>Refaire un tirage de temps en temps. L’état doit boucler.</translation>
    </message>
    <message>
        <source>Align time</source>
        <translation>Aligner le temps</translation>
    </message>
    <message>
        <source>Each animation starts at the phase of the one before.</source>
        <translation>Chaque animation commence à la phase de la précédente.</translation>
    </message>
    <message>
        <source>Switch at the end</source>
        <translation>Changer à la fin</translation>
    </message>
    <message>
        <source>Draw again as soon as an animation ends.</source>
        <translation>Refaire un tirage dès qu’une animation se termine.</translation>
    </message>
    <message>
        <source>The animation to play.</source>
        <translation>L’animation à jouer.</translation>
    </message>
    <message>
        <source>Probability</source>
        <translation>Probabilité</translation>
    </message>
    <message>
        <source>Its weight against the others in the set.</source>
        <translation>Son poids par rapport aux autres de l’ensemble.</translation>
    </message>
    <message>
        <source>The fade from the set&apos;s previous animation.</source>
        <translation>Le fondu depuis l’animation précédente de l’ensemble.</translation>
    </message>
    <message>
        <source>Play it over and over until the next switch.</source>
        <translation>La jouer en boucle jusqu’au prochain changement.</translation>
    </message>
    <message>
        <source>Allow interruption</source>
        <translation>Interruptible</translation>
    </message>
    <message>
        <source>Without this no switch comes before its end.</source>
        <translation>Sinon, aucun changement n’a lieu avant sa fin.</translation>
    </message>
    <message>
        <source>Allow reselection</source>
        <translation>Resélectionnable</translation>
    </message>
    <message>
        <source>It may be drawn twice in a row.</source>
        <translation>Elle peut être tirée deux fois de suite.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither 0 nor 1.</source>
        <translation>«&#xa0;%1&#xa0;» n’est ni 0 ni 1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number, or is too large.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un nombre, ou est trop grand.</translation>
    </message>
    <message>
        <source>%1 is below 0.</source>
        <translation>%1 est inférieur à 0.</translation>
    </message>
    <message>
        <source>The preselection &quot;%1&quot; was not found. Give the file that holds it.</source>
        <translation>La présélection «&#xa0;%1&#xa0;» est introuvable. Indiquez le fichier qui la contient.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is returned, but is excluded.</source>
        <translation>«&#xa0;%1&#xa0;» est renvoyé, alors qu’il est exclu.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not returned.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas renvoyé.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has rank %2, not 1.</source>
        <translation>«&#xa0;%1&#xa0;» est au rang %2, et non 1.</translation>
    </message>
    <message>
        <source>These are returned, but not listed: %1.</source>
        <translation>Ceux-ci sont renvoyés sans être listés&#xa0;: %1.</translation>
    </message>
    <message>
        <source>There are no tests here: it should hold &lt;Test&gt; elements in &lt;UnitTests&gt;.</source>
        <translation>Aucun test ici&#xa0;: il faut des éléments &lt;Test&gt; dans &lt;UnitTests&gt;.</translation>
    </message>
    <message>
        <source>No state matches %1 = %2.</source>
        <translation>Aucun état ne correspond à %1 = %2.</translation>
    </message>
    <message>
        <source>This is no animation graph: its root is &lt;%1&gt;, not &lt;AnimationSetup&gt;.</source>
        <translation>Ceci n’est pas un graphe d’animation&#xa0;: sa racine est &lt;%1&gt;, et non &lt;AnimationSetup&gt;.</translation>
    </message>
    <message>
        <source>An .ag file is the engine&apos;s binary cache. Open the .xml file of the same name.</source>
        <translation>Un fichier .ag est le cache binaire du moteur. Ouvrez le fichier .xml du même nom.</translation>
    </message>
    <message>
        <source>Still</source>
        <translation>Immobile</translation>
    </message>
    <message>
        <source>Glide</source>
        <translation>Glisse</translation>
    </message>
    <message>
        <source>Walk</source>
        <translation>Marche</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Course</translation>
    </message>
    <message>
        <source>Start and stop</source>
        <translation>Départ et arrêt</translation>
    </message>
    <message>
        <source>Turn</source>
        <translation>Virage</translation>
    </message>
    <message>
        <source>Jump</source>
        <translation>Saut</translation>
    </message>
    <message>
        <source>Shake</source>
        <translation>Secousse</translation>
    </message>
    <message>
        <source>The clip %1 has no keyframes.</source>
        <translation>Le clip %1 n’a pas d’images clés.</translation>
    </message>
    <message>
        <source>There is no Reflex3 type %1. The types are %2.</source>
        <translation>Le type Reflex3 %1 n’existe pas. Les types sont %2.</translation>
    </message>
    <message>
        <source>Unread bytes</source>
        <translation>Octets non lus</translation>
    </message>
    <message numerus="yes">
        <source>The last %n byte(s) are kept as they are, and cannot be edited.</source>
        <translation>
            <numerusform>%n octet final est conservé tel quel et n’est pas modifiable.</numerusform>
            <numerusform>Les %n derniers octets sont conservés tels quels et ne sont pas modifiables.</numerusform>
        </translation>
    </message>
    <message>
        <source>The Reflex3 record of type %1 at byte %2 is truncated, or of unknown length.</source>
        <translation>L’enregistrement Reflex3 de type %1 à l’octet %2 est tronqué, ou de longueur inconnue.</translation>
    </message>
    <message>
        <source>The Reflex3 set at byte %1 is truncated, or a size or count in it is wrong.</source>
        <translation>L’ensemble Reflex3 à l’octet %1 est tronqué, ou contient une taille ou un nombre faux.</translation>
    </message>
    <message>
        <source>The Reflex3 data is truncated, or in a format that Rigsmith does not know.</source>
        <translation>Les données Reflex3 sont tronquées, ou dans un format inconnu de Rigsmith.</translation>
    </message>
    <message>
        <source>These were turned so that +X runs along the chain; a mesh bound to their old axes must be exported again: %1.</source>
        <translation>Ces os ont été tournés pour que +X suive la chaîne ; un maillage lié à leurs anciens axes doit être réexporté : %1.</translation>
    </message>
    <message>
        <source>A cone must be above 0° and at most 90°.</source>
        <translation>Un cône doit dépasser 0° et valoir au plus 90°.</translation>
    </message>
    <message>
        <source>%1 has neither BallJoints nor Reflex3. Use Hinges, or choose another game.</source>
        <translation>%1 n’a ni BallJoint ni Reflex3. Utilisez des Hinge ou choisissez un autre jeu.</translation>
    </message>
    <message>
        <source>%1 did not get its %2: this file&apos;s Reflex3 data cannot take one.</source>
        <translation>%1 n’a pas reçu sa contrainte %2 : les données Reflex3 de ce fichier ne peuvent pas l’accueillir.</translation>
    </message>
    <message>
        <source>%1 and all below it lie on the middle plane, so there is nothing to mirror.</source>
        <translation>%1 et ses descendants sont sur le plan médian ; il n’y a rien à symétriser.</translation>
    </message>
    <message>
        <source>%1 holds both %2 and %3. Select a bone of the side to copy from.</source>
        <translation>%1 contient à la fois %2 et %3. Sélectionnez un os du côté à copier.</translation>
    </message>
    <message>
        <source>This file has no %1 to hang the mirror image on. Mirror %2 instead.</source>
        <translation>Ce fichier n’a pas de %1 où accrocher le reflet. Symétrisez plutôt %2.</translation>
    </message>
    <message>
        <source>%1 has no child away from its own joint.</source>
        <translation>%1 n’a pas d’enfant écarté de sa propre articulation.</translation>
    </message>
    <message>
        <source>Malformed JSON: %1.</source>
        <translation>JSON mal formé&#xa0;: %1.</translation>
    </message>
    <message>
        <source>This is not a Rigsmith scene.</source>
        <translation>Ceci n’est pas une scène Rigsmith.</translation>
    </message>
    <message>
        <source>This scene is from a newer Rigsmith. Update to open it.</source>
        <translation>Cette scène vient d’un Rigsmith plus récent. Mettez-le à jour pour l’ouvrir.</translation>
    </message>
    <message>
        <source>The scene&apos;s &quot;%1&quot; is missing, or not a value that it can have.</source>
        <translation>Le champ «&#xa0;%1&#xa0;» de la scène est absent, ou sa valeur n’est pas permise.</translation>
    </message>
    <message>
        <source>A curve needs at least two bones in Targets.</source>
        <translation>Une courbe nécessite au moins deux os dans Targets.</translation>
    </message>
    <message>
        <source>Its two axes are the same line, so it does nothing.</source>
        <translation>Ses deux axes sont sur la même droite&#xa0;: il est sans effet.</translation>
    </message>
    <message>
        <source>The target is at the bone&apos;s own joint, so there is no length to stretch.</source>
        <translation>La cible est sur l’articulation même de l’os&#xa0;: il n’y a pas de longueur à étirer.</translation>
    </message>
    <message>
        <source>Capsules on bones that this character lacks are left out. Add the base skeleton to the scene.</source>
        <translation>Les capsules des os absents de ce personnage sont omises. Ajoutez le squelette de base à la scène.</translation>
    </message>
    <message>
        <source>Shapes other than capsules are left out.</source>
        <translation>Les formes autres que les capsules sont omises.</translation>
    </message>
    <message>
        <source>The bone has no child and no CommonData to give its length, so the preview takes 0.1 m.</source>
        <translation>L’os n’a ni enfant ni CommonData pour donner sa longueur&#xa0;: l’aperçu prend 0,1 m.</translation>
    </message>
    <message>
        <source>The bone has no length: its first child, %1, is at its own joint.</source>
        <translation>L’os n’a pas de longueur&#xa0;: son premier enfant, %1, est sur son articulation.</translation>
    </message>
    <message>
        <source>This gravity mode is uncertain: the recovered code ignores OwnGravity in it, and so does the preview.</source>
        <translation>Ce mode de gravité est incertain&#xa0;: le code reconstitué y ignore OwnGravity, et l’aperçu aussi.</translation>
    </message>
    <message>
        <source>Nothing collides: capsules come only through CommonData, which is not set.</source>
        <translation>Aucune collision&#xa0;: les capsules ne viennent que de CommonData, qui n’est pas défini.</translation>
    </message>
    <message>
        <source>Nothing collides: no capsules were found through CommonData.</source>
        <translation>Aucune collision&#xa0;: aucune capsule trouvée via CommonData.</translation>
    </message>
    <message>
        <source>The axis that swings is the hinge&apos;s own axis, so nothing can move.</source>
        <translation>L’axe qui oscille est celui de la charnière&#xa0;: rien ne peut bouger.</translation>
    </message>
    <message>
        <source>ReferenceAxis and HingeAxis must be two different directions.</source>
        <translation>ReferenceAxis et HingeAxis doivent être deux directions différentes.</translation>
    </message>
    <message>
        <source>%1 ignores modifiers, and so does the preview.</source>
        <translation>%1 ignore les modificateurs, et l’aperçu aussi.</translation>
    </message>
    <message>
        <source>It names no bone to move.</source>
        <translation>Aucun os à déplacer n’est désigné.</translation>
    </message>
    <message>
        <source>PoseIndices must hold three numbers for each facet.</source>
        <translation>PoseIndices doit contenir trois nombres par facette.</translation>
    </message>
    <message>
        <source>%1 must hold whole faces of outputs that exist.</source>
        <translation>%1 doit contenir des faces complètes de sorties existantes.</translation>
    </message>
    <message>
        <source>No swing limits were found among its fields, so the preview swings freely.</source>
        <translation>Aucune limite d’oscillation parmi ses champs&#xa0;: l’aperçu oscille librement.</translation>
    </message>
    <message>
        <source>%1 is empty. Add an item to it.</source>
        <translation>%1 est vide. Ajoutez-y un élément.</translation>
    </message>
    <message>
        <source>%1 is not a finite number.</source>
        <translation>%1 n’est pas un nombre fini.</translation>
    </message>
    <message>
        <source>The file has no %1, so the preview uses %2.</source>
        <translation>Le fichier n’a pas de %1&#xa0;: l’aperçu utilise %2.</translation>
    </message>
    <message>
        <source>%1 must be above 0.</source>
        <translation>%1 doit être supérieur à 0.</translation>
    </message>
    <message>
        <source>%1 is %2, and only 0 to %3 are known.</source>
        <translation>%1 vaut %2, et seules les valeurs de 0 à %3 sont connues.</translation>
    </message>
    <message>
        <source>%1 is all zeros, which is no rotation.</source>
        <translation>%1 ne contient que des zéros, ce qui n’est pas une rotation.</translation>
    </message>
    <message>
        <source>%1 holds no rotation.</source>
        <translation>%1 ne contient pas de rotation.</translation>
    </message>
    <message>
        <source>%1 names a bone that is not there.</source>
        <translation>%1 désigne un os absent.</translation>
    </message>
    <message>
        <source>%1 is not set. Choose a bone.</source>
        <translation>%1 n’est pas défini. Choisissez un os.</translation>
    </message>
    <message>
        <source>The file has no %1.</source>
        <translation>Le fichier n’a pas de %1.</translation>
    </message>
    <message>
        <source>%1 is the bone itself. Choose another.</source>
        <translation>%1 est l’os lui-même. Choisissez-en un autre.</translation>
    </message>
    <message>
        <source>No file beside the skeleton has the ID %2 of %1. Export it as XML into that folder.</source>
        <translation>Aucun fichier à côté du squelette n’a l’ID %2 de %1. Exportez-le en XML dans ce dossier.</translation>
    </message>
    <message>
        <source>The file has a DTD of its own, which is never loaded. Remove the DOCTYPE.</source>
        <translation>Le fichier a sa propre DTD, qui n’est jamais chargée. Retirez le DOCTYPE.</translation>
    </message>
    <message>
        <source>Elements are nested deeper than the limit of %1 levels.</source>
        <translation>L’imbrication des éléments dépasse la limite de %1 niveaux.</translation>
    </message>
    <message>
        <source>This line is in an encoding other than UTF-8 or UTF-16, probably a Windows code page. Save the file as UTF-8.</source>
        <translation>Cette ligne est dans un encodage autre qu’UTF-8 ou UTF-16, sans doute une page de code Windows. Enregistrez le fichier en UTF-8.</translation>
    </message>
    <message>
        <source>Malformed XML: this end tag does not match &lt;%1&gt; from line %2.</source>
        <translation>XML mal formé&#xa0;: cette balise de fin ne correspond pas à &lt;%1&gt; de la ligne %2.</translation>
    </message>
    <message>
        <source>Malformed XML: the file ends inside &lt;%1&gt; from line %2. It may have been cut short.</source>
        <translation>XML mal formé&#xa0;: le fichier se termine dans &lt;%1&gt; de la ligne %2. Il est peut-être tronqué.</translation>
    </message>
    <message>
        <source>Malformed XML: %1.</source>
        <translation>XML mal formé&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The 3D view needs OpenGL 3.3, which is not available here.
Bones can still be edited in the tree and the panel, and saved.</source>
        <translation>La vue 3D nécessite OpenGL 3.3, indisponible ici.
Vous pouvez toujours modifier les os dans l’arbre et le panneau, et enregistrer.</translation>
    </message>
    <message>
        <source>3D view</source>
        <translation>Vue 3D</translation>
    </message>
    <message>
        <source>There is not enough memory for this file.</source>
        <translation>La mémoire est insuffisante pour ce fichier.</translation>
    </message>
    <message>
        <source>Record %1</source>
        <translation>Enregistrement %1</translation>
    </message>
    <message>
        <source>Type %1</source>
        <translation>Type %1</translation>
    </message>
    <message>
        <source>The fields of the %1 on %2 cannot give an exact mirror image. Check it in the preview.</source>
        <translation>Les champs du %1 sur %2 ne permettent pas une symétrie exacte. Vérifiez-le dans l’aperçu.</translation>
    </message>
    <message>
        <source>This element has more than the limit of %1 attributes.</source>
        <translation>Cet élément dépasse la limite de %1 attributs.</translation>
    </message>
    <message>
        <source>The file has more than the limit of %1 million elements.</source>
        <translation>Le fichier dépasse la limite de %1 millions d’éléments.</translation>
    </message>
    <message>
        <source>There is no mesh or material %1 to hide. There are: %2.</source>
        <translation>Il n’y a pas de maillage ni de matériau %1 à masquer. Il y a&#xa0;: %2.</translation>
    </message>
    <message>
        <source>--all-clips needs --clip, and goes without --clip-name, --motion and --bake.</source>
        <translation>--all-clips demande --clip, et s’emploie sans --clip-name, --motion ni --bake.</translation>
    </message>
    <message>
        <source>No biped was found in it, so only names were paired.</source>
        <translation>Aucun bipède n’y a été trouvé&#xa0;; seuls les noms ont été appariés.</translation>
    </message>
    <message>
        <source>%1 is paired with %2, but the skeleton has no such bone. Letter case counts.</source>
        <translation>%1 est apparié à %2, mais le squelette n’a pas cet os. La casse compte.</translation>
    </message>
    <message>
        <source>No mesh or clip has %1 of its joints, such as %2.</source>
        <translation>Aucun maillage ni clip n’a %1 de ses articulations, comme %2.</translation>
    </message>
    <message>
        <source>The map command shows the pairs.</source>
        <translation>La commande map montre les paires.</translation>
    </message>
    <message>
        <source>A skeleton that AnvilToolkit exported as XML, or a scene, graph or model.</source>
        <translation>Un squelette exporté en XML par AnvilToolkit, ou une scène, un graphe ou un modèle.</translation>
    </message>
    <message>
        <source>&amp;Undo %1</source>
        <translation>&amp;Annuler&#xa0;: %1</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>&amp;Rétablir&#xa0;: %1</translation>
    </message>
    <message>
        <source>This is not a skeleton.</source>
        <translation>Ceci n’est pas un squelette.</translation>
    </message>
    <message>
        <source>Use %1</source>
        <translation>Utiliser %1</translation>
    </message>
    <message numerus="yes">
        <source>%n bone(s)</source>
        <translation>
            <numerusform>%n os</numerusform>
            <numerusform>%n os</numerusform>
        </translation>
    </message>
    <message>
        <source>Animations (*.glb *.gltf *.vrm *.fbx *.bvh *.rtm);;All files (*)</source>
        <translation>Animations (*.glb *.gltf *.vrm *.fbx *.bvh *.rtm);;Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>For each target, whether the bone keeps its offset from it.</source>
        <translation>Pour chaque cible, si l’os garde son décalage par rapport à elle.</translation>
    </message>
    <message>
        <source>0 is a cone, and 1 limits the Y and Z angles separately. Higher values mean no limit.</source>
        <translation>0 est un cône, et 1 limite séparément les angles Y et Z. Au-delà, il n’y a pas de limite.</translation>
    </message>
    <message>
        <source>The limit about Z, with angle type 1. With both angles 0 there is no limit.</source>
        <translation>La limite autour de Z, avec le type d’angle 1. Si les deux angles valent 0, il n’y a pas de limite.</translation>
    </message>
    <message>
        <source>The pull in the Global own mode, and before Unity in the Local mode.</source>
        <translation>L’attraction en mode Global own et, avant Unity, en mode Local.</translation>
    </message>
    <message>
        <source>The groups that a capsule is in. The preview ignores them: every capsule collides.</source>
        <translation>Les groupes d’une capsule. L’aperçu les ignore&#xa0;: toutes les capsules entrent en collision.</translation>
    </message>
    <message>
        <source>Whether the capsule is in this group.</source>
        <translation>Si la capsule est dans ce groupe.</translation>
    </message>
    <message>
        <source>Half the length between the caps.</source>
        <translation>La moitié de la longueur entre les calottes.</translation>
    </message>
    <message>
        <source>The groups that the capsule is in.</source>
        <translation>Les groupes de la capsule.</translation>
    </message>
    <message>
        <source>A label for people.</source>
        <translation>Une étiquette à lire.</translation>
    </message>
    <message>
        <source>Probably a place in BoneNameHashes, counted from 0.</source>
        <translation>Sans doute un rang dans BoneNameHashes, compté depuis 0.</translation>
    </message>
    <message>
        <source>One of three lengths that the distance to the neighbours is probably held against.</source>
        <translation>L’une des trois longueurs auxquelles la distance aux voisins est sans doute comparée.</translation>
    </message>
    <message>
        <source>Drives a wrinkle map from the distances between bones of the face. It is not known to move any.</source>
        <translation>Pilote une carte de rides d’après les distances entre les os du visage. Rien n’indique qu’il en déplace.</translation>
    </message>
    <message>
        <source>The bones around the centre.</source>
        <translation>Les os autour du centre.</translation>
    </message>
    <message>
        <source>The bone in the middle.</source>
        <translation>L’os du milieu.</translation>
    </message>
    <message>
        <source>Probably reverses the effect.</source>
        <translation>Inverse sans doute l’effet.</translation>
    </message>
    <message>
        <source>Blends the bone between poses of the skeleton&apos;s ReflexSystem, by the direction of a limb.</source>
        <translation>Mélange des poses du ReflexSystem du squelette sur l’os, selon la direction d’un membre.</translation>
    </message>
    <message>
        <source>The connectors that move it.</source>
        <translation>Les connecteurs qui le déplacent.</translation>
    </message>
    <message>
        <source>The ball joints that move it.</source>
        <translation>Les rotules qui le déplacent.</translation>
    </message>
    <message>
        <source>What the position and orientation constraints share. What it does alone is unknown.</source>
        <translation>Ce que partagent les contraintes de position et d’orientation. Son effet propre est inconnu.</translation>
    </message>
    <message>
        <source>The bones to follow.</source>
        <translation>Les os à suivre.</translation>
    </message>
    <message>
        <source>Whether the bone keeps its offset from them.</source>
        <translation>Si l’os garde son décalage par rapport à eux.</translation>
    </message>
    <message>
        <source>Ties a bone to a connector of the ReflexSystem.</source>
        <translation>Lie un os à un connecteur du ReflexSystem.</translation>
    </message>
    <message>
        <source>The connector&apos;s place in its list, counted from 0.</source>
        <translation>Le rang du connecteur dans sa liste, compté depuis 0.</translation>
    </message>
    <message>
        <source>A shift from the connector.</source>
        <translation>Un décalage par rapport au connecteur.</translation>
    </message>
    <message>
        <source>A turn from the connector.</source>
        <translation>Une rotation par rapport au connecteur.</translation>
    </message>
    <message>
        <source>Ties a bone to a ball joint of the ReflexSystem.</source>
        <translation>Lie un os à une rotule du ReflexSystem.</translation>
    </message>
    <message>
        <source>Whether it is one of the double ball joints.</source>
        <translation>S’il s’agit d’une des rotules doubles.</translation>
    </message>
    <message>
        <source>The joint&apos;s place in its list, counted from 0.</source>
        <translation>Le rang de la rotule dans sa liste, compté depuis 0.</translation>
    </message>
    <message>
        <source>This bone&apos;s place in the joint&apos;s pose set, counted from 0.</source>
        <translation>Le rang de cet os dans le jeu de poses de la rotule, compté depuis 0.</translation>
    </message>
    <message>
        <source>Part of a pose driver. Its fields are unknown.</source>
        <translation>Un élément d’un pilote de poses. Ses champs sont inconnus.</translation>
    </message>
    <message>
        <source>Bones by hash. Other fields name them by their place here.</source>
        <translation>Des os, par leur hash. D’autres champs les désignent par leur rang ici.</translation>
    </message>
    <message>
        <source>The pose drivers that Reflex modifiers use. The preview does not run them.</source>
        <translation>Les pilotes de poses des modificateurs Reflex. L’aperçu ne les exécute pas.</translation>
    </message>
    <message>
        <source>What the drivers measure.</source>
        <translation>Ce que mesurent les pilotes.</translation>
    </message>
    <message>
        <source>The parts of the connectors.</source>
        <translation>Les éléments des connecteurs.</translation>
    </message>
    <message>
        <source>Modifiers name these by their place here.</source>
        <translation>Les modificateurs les désignent par leur rang ici.</translation>
    </message>
    <message>
        <source>Picks stored poses by the direction from one bone to another.</source>
        <translation>Choisit des poses enregistrées selon la direction d’un os vers un autre.</translation>
    </message>
    <message>
        <source>Turns the frame that the direction is taken in.</source>
        <translation>Tourne le repère dans lequel la direction est prise.</translation>
    </message>
    <message>
        <source>The bone in whose frame the direction is taken.</source>
        <translation>L’os dans le repère duquel la direction est prise.</translation>
    </message>
    <message>
        <source>The bone that the direction starts at.</source>
        <translation>L’os d’où part la direction.</translation>
    </message>
    <message>
        <source>The bone that the direction points at.</source>
        <translation>L’os que vise la direction.</translation>
    </message>
    <message>
        <source>Which poses belong to which directions.</source>
        <translation>Quelles poses vont avec quelles directions.</translation>
    </message>
    <message>
        <source>The poses.</source>
        <translation>Les poses.</translation>
    </message>
    <message>
        <source>A search tree and its triangles. The fourth numbers hold packed integers, so they may read as NaN.</source>
        <translation>Un arbre de recherche et ses triangles. Les quatrièmes nombres contiennent des entiers compactés, et peuvent se lire NaN.</translation>
    </message>
    <message>
        <source>The poses of one ball joint.</source>
        <translation>Les poses d’une rotule.</translation>
    </message>
    <message>
        <source>One for each bone in each pose.</source>
        <translation>Un par os et par pose.</translation>
    </message>
    <message>
        <source>How many poses there are.</source>
        <translation>Le nombre de poses.</translation>
    </message>
    <message>
        <source>The metres in one step of a packed position.</source>
        <translation>Les mètres d’un pas de position compactée.</translation>
    </message>
    <message>
        <source>Eight whole numbers: a rotation in steps of 1/32767, and then a position.</source>
        <translation>Huit entiers&#xa0;: une rotation par pas de 1/32767, puis une position.</translation>
    </message>
    <message>
        <source>Where the character&apos;s weight is. The preview does not use it.</source>
        <translation>Où se trouve le poids du personnage. L’aperçu ne s’en sert pas.</translation>
    </message>
    <message>
        <source>The centre of mass of the whole body.</source>
        <translation>Le centre de masse du corps entier.</translation>
    </message>
    <message>
        <source>The centre of mass of the upper body.</source>
        <translation>Le centre de masse du haut du corps.</translation>
    </message>
    <message>
        <source>Poses that belong together. The preview does not play them.</source>
        <translation>Des poses qui vont ensemble. L’aperçu ne les joue pas.</translation>
    </message>
    <message>
        <source>A stored pose of some bones.</source>
        <translation>Une pose enregistrée de quelques os.</translation>
    </message>
    <message>
        <source>The number that the game asks for it by.</source>
        <translation>Le numéro par lequel le jeu la demande.</translation>
    </message>
    <message>
        <source>The bones that it places.</source>
        <translation>Les os qu’elle place.</translation>
    </message>
    <message>
        <source>One bone of a pose. Unity packs its transform into six whole numbers.</source>
        <translation>Un os d’une pose. Unity compacte sa transformation en six entiers.</translation>
    </message>
    <message>
        <source>The bone, by name or hash.</source>
        <translation>L’os, par son nom ou son hash.</translation>
    </message>
    <message>
        <source>Its position in this pose, seen from its parent.</source>
        <translation>Sa position dans cette pose, vue de son parent.</translation>
    </message>
    <message>
        <source>Its rotation in this pose, seen from its parent.</source>
        <translation>Sa rotation dans cette pose, vue de son parent.</translation>
    </message>
    <message>
        <source>When it runs.</source>
        <translation>Quand elle s’exécute.</translation>
    </message>
    <message>
        <source>Taken as a further shift and turn in the bone&apos;s own frame.</source>
        <translation>Pris comme un décalage et une rotation de plus, dans le repère de l’os.</translation>
    </message>
    <message>
        <source>The hinge&apos;s two axes are in this bone&apos;s frame; with none, in the flap&apos;s own.</source>
        <translation>Les deux axes de la charnière sont dans le repère de cet os&#xa0;; à défaut, dans celui du volet.</translation>
    </message>
    <message>
        <source>The version of the engine that built the set. For a new set it is unknown; copy it from one of the game&apos;s.</source>
        <translation>La version du moteur qui a construit l’ensemble. Pour un nouvel ensemble elle est inconnue&#xa0;; copiez-la d’un ensemble du jeu.</translation>
    </message>
    <message>
        <source>Whether the socket is the target&apos;s parent. Bone operations keep it right.</source>
        <translation>Si le socket est le parent de la cible. Les opérations sur les os le tiennent à jour.</translation>
    </message>
    <message>
        <source>The game&apos;s tools work this out from the corners. Rigsmith leaves it as it is, and the preview ignores it.</source>
        <translation>Les outils du jeu le calculent d’après les sommets. Rigsmith le laisse tel quel, et l’aperçu l’ignore.</translation>
    </message>
    <message>
        <source>Whether the target is read. Off leaves only the fixed part.</source>
        <translation>Si la cible est lue. Sinon, seule reste la partie fixe.</translation>
    </message>
    <message>
        <source>Part of a further operation whose maths is unknown, so the preview leaves it out.</source>
        <translation>Élément d’une opération supplémentaire dont le calcul est inconnu&#xa0;; l’aperçu l’omet.</translation>
    </message>
    <message>
        <source>The game&apos;s tools work this out from the expression. Rigsmith leaves it as it is, and the preview ignores it.</source>
        <translation>Les outils du jeu le calculent d’après l’expression. Rigsmith le laisse tel quel, et l’aperçu l’ignore.</translation>
    </message>
    <message>
        <source>Its limits, and what is worked out ahead.</source>
        <translation>Ses limites, et ce qui est calculé d’avance.</translation>
    </message>
    <message>
        <source>Taken as: the movement is added to the animated position, and not to that at rest.</source>
        <translation>Pris ainsi&#xa0;: le mouvement s’ajoute à la position animée, et non à celle de repos.</translation>
    </message>
    <message>
        <source>Uncertain: read as the stiffness of the slide, and in the older blobs of the swing too.</source>
        <translation>Incertain&#xa0;: lu comme la raideur du glissement et, dans les anciens blobs, du balancement aussi.</translation>
    </message>
    <message>
        <source>Swings and slides a bone under gravity and wind.</source>
        <translation>Balance et fait glisser un os sous la gravité et le vent.</translation>
    </message>
    <message>
        <source>How many bones of its chain lie above it, simulated or not.</source>
        <translation>Le nombre d’os de sa chaîne au-dessus de lui, simulés ou non.</translation>
    </message>
    <message>
        <source>Probably filled in by the game. The preview ignores it.</source>
        <translation>Sans doute rempli par le jeu. L’aperçu l’ignore.</translation>
    </message>
    <message>
        <source>What it collides with is unknown, so the preview ignores it.</source>
        <translation>On ignore avec quoi il entre en collision&#xa0;; l’aperçu n’en tient pas compte.</translation>
    </message>
    <message>
        <source>Not used.</source>
        <translation>Inutilisé.</translation>
    </message>
    <message>
        <source>Which of the game&apos;s solvers runs it. The preview has only one.</source>
        <translation>Lequel des solveurs du jeu l’exécute. L’aperçu n’en a qu’un.</translation>
    </message>
    <message>
        <source>Taken as the direction, in the bone&apos;s frame, in which its weight hangs.</source>
        <translation>Pris comme la direction, dans le repère de l’os, où pend son poids.</translation>
    </message>
    <message>
        <source>Settings for the whole cloth or for each particle. Which is which is unknown, so the preview ignores them.</source>
        <translation>Des réglages pour tout le tissu ou pour chaque particule. Leur sens est inconnu&#xa0;; l’aperçu les ignore.</translation>
    </message>
    <message>
        <source>The data of the game&apos;s own solver, in an unknown layout.</source>
        <translation>Les données du solveur du jeu, de structure inconnue.</translation>
    </message>
    <message>
        <source>One setting of the cloth.</source>
        <translation>Un réglage du tissu.</translation>
    </message>
    <message>
        <source>Whether it applies.</source>
        <translation>S’il s’applique.</translation>
    </message>
    <message>
        <source>One value for all particles.</source>
        <translation>Une valeur pour toutes les particules.</translation>
    </message>
    <message>
        <source>Whether that value is used in place of the list.</source>
        <translation>Si cette valeur remplace la liste.</translation>
    </message>
    <message>
        <source>A value for each particle.</source>
        <translation>Une valeur par particule.</translation>
    </message>
    <message>
        <source>A bone that carries particles.</source>
        <translation>Un os qui porte des particules.</translation>
    </message>
    <message>
        <source>Where the bone is turned: taken as the angle about its Z from its tip to the point that stays clear.</source>
        <translation>Quand l’os est tourné&#xa0;: pris comme l’angle autour de son Z entre sa pointe et le point qui reste dégagé.</translation>
    </message>
    <message>
        <source>The pose drivers that Reflex modifiers use; 0 for none.</source>
        <translation>Les pilotes de poses des modificateurs Reflex&#xa0;; 0 pour aucun.</translation>
    </message>
    <message>
        <source>Breakpoint&apos;s setting for how the surroundings affect the bone. The preview ignores it.</source>
        <translation>Le réglage de Breakpoint pour l’effet de l’environnement sur l’os. L’aperçu l’ignore.</translation>
    </message>
    <message>
        <source>The file calls this bone %1, but its hash is that of %2, and the game goes by the hash. Renaming it changes the hash, which breaks the animations and meshes that use the bone.</source>
        <translation>Le fichier appelle cet os %1, mais son hash est celui de %2, et le jeu se fie au hash. Le renommer change le hash, ce qui casse les animations et les maillages qui l’utilisent.</translation>
    </message>
    <message>
        <source>Keep the hash and call it %1</source>
        <translation>Garder le hash et l’appeler %1</translation>
    </message>
    <message numerus="yes">
        <source>%n place(s) are spelled as an earlier Rigsmith wrote them, which the toolkit may not import. The first is %1.</source>
        <translation>
            <numerusform>%n endroit est écrit comme le faisait un ancien Rigsmith&#xa0;; le toolkit pourrait ne pas l’importer. Il s’agit de %1.</numerusform>
            <numerusform>%n endroits sont écrits comme le faisait un ancien Rigsmith&#xa0;; le toolkit pourrait ne pas les importer. Le premier est %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Update the spelling</source>
        <translation>Mettre l’écriture à jour</translation>
    </message>
    <message>
        <source>The Physics on %1 runs before that of the link above it, which changes how the chain moves. The games&apos; own run from root to tip.</source>
        <translation>La physique de %1 s’exécute avant celle du maillon au-dessus, ce qui change le mouvement de la chaîne. Celles des jeux vont de la racine à la pointe.</translation>
    </message>
    <message>
        <source>Order the links from root to tip</source>
        <translation>Ordonner les maillons de la racine à la pointe</translation>
    </message>
    <message numerus="yes">
        <source>%n Physics record(s) place their parent where this base skeleton does not. They were made for another body, or without one.</source>
        <translation>
            <numerusform>%n enregistrement Physics place son parent ailleurs que ce squelette de base. Il a été fait pour un autre corps, ou sans corps.</numerusform>
            <numerusform>%n enregistrements Physics placent leur parent ailleurs que ce squelette de base. Ils ont été faits pour un autre corps, ou sans corps.</numerusform>
        </translation>
    </message>
    <message>
        <source>Fit them to this base</source>
        <translation>Les ajuster à cette base</translation>
    </message>
    <message>
        <source>%1 is set, which was part of a reported crash in Unity. Link the capsules through CommonData instead.</source>
        <translation>%1 est renseigné, ce qui a joué dans un plantage signalé sous Unity. Liez plutôt les capsules par CommonData.</translation>
    </message>
    <message>
        <source>Clear it</source>
        <translation>L’effacer</translation>
    </message>
    <message>
        <source>Other fields refer to the items of %1 by their place, so this would change what they mean. Edit the item instead, or add and remove at the end.</source>
        <translation>D’autres champs désignent les éléments de %1 par leur rang&#xa0;; cela changerait leur sens. Modifiez plutôt l’élément, ou ajoutez et retirez en fin de liste.</translation>
    </message>
    <message>
        <source>Rigsmith does not know %1. If other fields refer to its items by their place, this changes what they mean.</source>
        <translation>Rigsmith ne connaît pas %1. Si d’autres champs désignent ses éléments par leur rang, cela change leur sens.</translation>
    </message>
    <message>
        <source>%1 still names a removed bone. It stays, since other data may count on the places in that list.</source>
        <translation>%1 désigne encore un os supprimé. Il reste, car d’autres données peuvent dépendre des rangs de cette liste.</translation>
    </message>
    <message>
        <source>A Physics record stores where its parent is on the body. No base skeleton is loaded, so that is a guess. Load the base, and Problems will offer to correct it.</source>
        <translation>Un enregistrement Physics stocke la place de son parent sur le corps. Aucun squelette de base n’est chargé&#xa0;; c’est donc une supposition. Chargez la base, et Problèmes proposera de la corriger.</translation>
    </message>
    <message>
        <source>%1 beside the config gave no pivots, so every bone is at the origin. %2</source>
        <translation>%1, à côté de la config, n’a donné aucun pivot&#xa0;; tous les os sont à l’origine. %2</translation>
    </message>
    <message>
        <source>The script that starts on this line lacks its closing bracket.</source>
        <translation>Il manque sa parenthèse fermante au script qui commence à cette ligne.</translation>
    </message>
    <message>
        <source>skeletonBones of %1 has a name made by __EVAL, which is not run. Write the name out.</source>
        <translation>skeletonBones de %1 contient un nom produit par __EVAL, qui n’est pas exécuté. Écrivez le nom en toutes lettres.</translation>
    </message>
    <message>
        <source>Pairs of empty names in skeletonBones were passed over: %1 in all.</source>
        <translation>Des paires de noms vides de skeletonBones ont été ignorées&#xa0;: %1 en tout.</translation>
    </message>
    <message>
        <source>Only colour, normal, occlusion and emission textures are kept from this format, and not: %1.</source>
        <translation>De ce format, seules les textures de couleur, de normales, d’occlusion et d’émission sont gardées, et non&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The default weights of these shape keys are unclear, and were taken as 0: %1.</source>
        <translation>Les poids par défaut de ces clés de forme sont incertains, et ont été pris à 0&#xa0;: %1.</translation>
    </message>
    <message>
        <source>This kind of file is not supported. Open it in Blender, and export it as GLB or FBX.</source>
        <translation>Ce type de fichier n’est pas pris en charge. Ouvrez-le dans Blender, et exportez-le en GLB ou en FBX.</translation>
    </message>
    <message>
        <source>This FBX is older than version 7 (2011). Export it again as a newer FBX, or as GLB.</source>
        <translation>Ce FBX est antérieur à la version 7 (2011). Exportez-le à nouveau en FBX plus récent, ou en GLB.</translation>
    </message>
    <message>
        <source>The file cannot be read as a model: it is damaged, cut short, or in a form of %1 that is not supported. Export it again as GLB or FBX.</source>
        <translation>Le fichier ne peut pas être lu comme modèle&#xa0;: il est abîmé, tronqué, ou dans une forme de %1 non prise en charge. Exportez-le à nouveau en GLB ou en FBX.</translation>
    </message>
    <message>
        <source>Reading stopped at byte %1.</source>
        <translation>La lecture s’est arrêtée à l’octet %1.</translation>
    </message>
    <message>
        <source>Only glTF, FBX and BVH are fully supported. From this file come the joints that its meshes are bound to; check the up axis and the scale.</source>
        <translation>Seuls glTF, FBX et BVH sont pleinement pris en charge. De ce fichier viennent les articulations auxquelles ses maillages sont liés&#xa0;; vérifiez l’axe vertical et l’échelle.</translation>
    </message>
    <message>
        <source>Joints with no name or a repeated one had their number added: %1 in all.</source>
        <translation>Les articulations sans nom ou au nom répété ont reçu leur numéro&#xa0;: %1 en tout.</translation>
    </message>
    <message>
        <source>The joints have no offsets, so their places were taken from the first frame.</source>
        <translation>Les articulations n’ont pas de décalages&#xa0;; leurs places viennent de la première image.</translation>
    </message>
    <message>
        <source>Anvil&apos;s bones have no scale, so the scale channels were left out.</source>
        <translation>Les os d’Anvil n’ont pas d’échelle&#xa0;; les canaux d’échelle ont été omis.</translation>
    </message>
    <message>
        <source>The zero pose is not that of a body, so the skeleton rests in a frame of the motion.</source>
        <translation>La pose zéro n’est pas celle d’un corps&#xa0;; le squelette repose donc dans une image du mouvement.</translation>
    </message>
    <message>
        <source>The names are not UTF-8, and were read as Shift-JIS. Their hashes are of the UTF-8.</source>
        <translation>Les noms ne sont pas en UTF-8, et ont été lus en Shift-JIS. Leurs hashs sont ceux de l’UTF-8.</translation>
    </message>
    <message>
        <source>The names are not UTF-8, and were read as Latin-1. If they look wrong, save the file as UTF-8.</source>
        <translation>Les noms ne sont pas en UTF-8, et ont été lus en Latin-1. S’ils semblent faux, enregistrez le fichier en UTF-8.</translation>
    </message>
    <message>
        <source>The BVH file ends where it needs %1.</source>
        <translation>Le fichier BVH se termine là où il faut %1.</translation>
    </message>
    <message>
        <source>The BVH file has &quot;%1&quot; where it needs %2.</source>
        <translation>Le fichier BVH a «&#xa0;%1&#xa0;» là où il faut %2.</translation>
    </message>
    <message>
        <source>A joint&apos;s name may have %1 bytes at most.</source>
        <translation>Le nom d’une articulation peut avoir %1 octets au plus.</translation>
    </message>
    <message>
        <source>a number of channels from 0 to %1</source>
        <translation>un nombre de canaux de 0 à %1</translation>
    </message>
    <message>
        <source>a channel such as Xrotation</source>
        <translation>un canal comme Xrotation</translation>
    </message>
    <message>
        <source>A BVH file may have %1 joints at most.</source>
        <translation>Un fichier BVH peut avoir %1 articulations au plus.</translation>
    </message>
    <message>
        <source>OFFSET, JOINT, End Site or }</source>
        <translation>OFFSET, JOINT, End Site ou }</translation>
    </message>
    <message>
        <source>Frame %1 does not have the %2 numbers that the joints&apos; channels need.</source>
        <translation>L’image %1 n’a pas les %2 nombres que demandent les canaux des articulations.</translation>
    </message>
    <message>
        <source>The clip has more than 8 million joint poses. Cut it shorter.</source>
        <translation>Le clip a plus de 8 millions de poses d’articulation. Raccourcissez-le.</translation>
    </message>
    <message>
        <source>The last frame is cut short, and was left out.</source>
        <translation>La dernière image est tronquée, et a été omise.</translation>
    </message>
    <message>
        <source>The file says that it has %1 frames, but it has %2.</source>
        <translation>Le fichier annonce %1 images, mais il en a %2.</translation>
    </message>
    <message>
        <source>The file gives no frame time, and is played at 30 frames a second.</source>
        <translation>Le fichier ne donne pas de durée d’image&#xa0;; il est joué à 30 images par seconde.</translation>
    </message>
    <message>
        <source>Modifiers and constraints are left out, since a GLB cannot hold them: %1 in all. A baked clip keeps their movement.</source>
        <translation>Les modificateurs et les contraintes sont omis, car un GLB ne peut pas les contenir&#xa0;: %1 en tout. Un clip précalculé garde leur mouvement.</translation>
    </message>
    <message>
        <source>Hidden meshes and materials are left out: %1.</source>
        <translation>Les maillages et matériaux masqués sont omis&#xa0;: %1.</translation>
    </message>
    <message>
        <source>These clips are left out: %1.</source>
        <translation>Ces clips sont omis&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The clip %1 is left out. %2</source>
        <translation>Le clip %1 est omis. %2</translation>
    </message>
    <message>
        <source>This is not a valid glTF 2 file: %1. Export it again.</source>
        <translation>Ce n’est pas un fichier glTF 2 valide&#xa0;: %1. Exportez-le à nouveau.</translation>
    </message>
    <message>
        <source>This is glTF %1, and only glTF 2 is read. Convert it, or export it again.</source>
        <translation>C’est du glTF %1, et seul glTF 2 est lu. Convertissez-le, ou exportez-le à nouveau.</translation>
    </message>
    <message>
        <source>it is cut short at %1 bytes</source>
        <translation>il est tronqué à %1 octets</translation>
    </message>
    <message>
        <source>Its data file %1 was not found. Put it beside this file.</source>
        <translation>Son fichier de données %1 est introuvable. Placez-le à côté de ce fichier.</translation>
    </message>
    <message>
        <source>its text is not in UTF-8</source>
        <translation>son texte n’est pas en UTF-8</translation>
    </message>
    <message>
        <source>These settings of materials are not kept: %1.</source>
        <translation>Ces réglages de matériaux ne sont pas gardés&#xa0;: %1.</translation>
    </message>
    <message>
        <source>%1 of the mesh %2 does not have an item for each vertex. Export the file again.</source>
        <translation>%1 du maillage %2 n’a pas un élément par sommet. Exportez le fichier à nouveau.</translation>
    </message>
    <message>
        <source>A triangle of the mesh %1 has the vertex %2, which is missing. Export the file again.</source>
        <translation>Un triangle du maillage %1 a le sommet %2, qui manque. Exportez le fichier à nouveau.</translation>
    </message>
    <message>
        <source>The mesh or skin of node %1 is missing. Export the file again.</source>
        <translation>Le maillage ou la peau du nœud %1 manque. Exportez le fichier à nouveau.</translation>
    </message>
    <message>
        <source>These meshes are not in the file&apos;s main scene, and are left out: %1.</source>
        <translation>Ces maillages ne sont pas dans la scène principale du fichier, et sont omis&#xa0;: %1.</translation>
    </message>
    <message>
        <source>These custom attributes are not kept: %1.</source>
        <translation>Ces attributs personnalisés ne sont pas gardés&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Skin %1 has fewer bind matrices than joints. Export the file again.</source>
        <translation>La peau %1 a moins de matrices de liaison que d’articulations. Exportez le fichier à nouveau.</translation>
    </message>
    <message>
        <source>The figure is about %1 m tall. A scale of %2 would make it a person&apos;s size.</source>
        <translation>La figure mesure environ %1 m. Une échelle de %2 lui donnerait une taille humaine.</translation>
    </message>
    <message>
        <source>The figure does not stand upright. Set the up axis to %1.</source>
        <translation>La figure ne se tient pas debout. Réglez l’axe vertical sur %1.</translation>
    </message>
    <message>
        <source>It was made for another skeleton, so only its rotations are played.</source>
        <translation>Il a été fait pour un autre squelette&#xa0;; seules ses rotations sont jouées.</translation>
    </message>
    <message>
        <source>The file has no armatures to choose among.</source>
        <translation>Le fichier n’a pas d’armatures parmi lesquelles choisir.</translation>
    </message>
    <message>
        <source>The file has no armature %1. It holds: %2.</source>
        <translation>Le fichier n’a pas d’armature %1. Il contient&#xa0;: %2.</translation>
    </message>
    <message>
        <source>All of the file&apos;s armatures were taken, though one can be chosen: %1.</source>
        <translation>Toutes les armatures du fichier ont été prises, mais on peut en choisir une&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The file&apos;s joints are posed. The bind pose was taken, in which its meshes were modelled; the other can be chosen.</source>
        <translation>Les articulations du fichier sont posées. La pose de liaison, dans laquelle ses maillages ont été modélisés, a été prise&#xa0;; l’autre peut être choisie.</translation>
    </message>
    <message>
        <source>Joints whose names repeat were given a suffix, since the game tells bones apart by name: %1.</source>
        <translation>Les articulations dont le nom se répète ont reçu un suffixe, car le jeu distingue les os par leur nom&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The keys of the clip %1 are not in order of time. Export the file again.</source>
        <translation>Les clés du clip %1 ne sont pas dans l’ordre du temps. Exportez le fichier à nouveau.</translation>
    </message>
    <message>
        <source>The clip %1 was left out: a clip may hold 8 million joint poses.</source>
        <translation>Le clip %1 a été omis&#xa0;: un clip peut contenir 8 millions de poses d’articulation.</translation>
    </message>
    <message>
        <source>Only the joints&apos; movement is kept, and not that of shape keys, sizes or other objects, in: %1.</source>
        <translation>Seul le mouvement des articulations est gardé, et non celui des clés de forme, des tailles ou d’autres objets, dans&#xa0;: %1.</translation>
    </message>
    <message>
        <source>These images were not found, and are left out: %1. Put them beside the model.</source>
        <translation>Ces images sont introuvables, et sont omises&#xa0;: %1. Placez-les à côté du modèle.</translation>
    </message>
    <message>
        <source>These images are damaged or in a format such as DDS, and are left out: %1. Save them as PNG.</source>
        <translation>Ces images sont abîmées ou dans un format comme DDS, et sont omises&#xa0;: %1. Enregistrez-les en PNG.</translation>
    </message>
    <message>
        <source>The file has no armature, so its empty objects were taken as joints: %1 in all.</source>
        <translation>Le fichier n’a pas d’armature&#xa0;; ses objets vides ont été pris comme articulations&#xa0;: %1 en tout.</translation>
    </message>
    <message>
        <source>These names start or end with a space, which counts in their hashes, so their bones are known by hash alone: %1.</source>
        <translation>Ces noms commencent ou finissent par une espace, qui compte dans leur hash&#xa0;; leurs os ne sont donc connus que par le hash&#xa0;: %1.</translation>
    </message>
    <message>
        <source>These names are not in UTF-8, and have lost letters. Rename their joints: %1.</source>
        <translation>Ces noms ne sont pas en UTF-8, et ont perdu des lettres. Renommez leurs articulations&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Shape keys (morph targets) were baked at their default weights, and are not kept: %1.</source>
        <translation>Les clés de forme (morph targets) ont été appliquées à leur poids par défaut, et ne sont pas gardées&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Loose edges and points are left out of: %1.</source>
        <translation>Les arêtes et points isolés sont omis dans&#xa0;: %1.</translation>
    </message>
    <message>
        <source>These meshes lost weights for joints that are not in the file&apos;s hierarchy: %1.</source>
        <translation>Ces maillages ont perdu les poids d’articulations absentes de la hiérarchie du fichier&#xa0;: %1.</translation>
    </message>
    <message>
        <source>UVs or colours that are not finite were set to 0 in: %1.</source>
        <translation>Des UV ou couleurs non finis ont été mis à 0 dans&#xa0;: %1.</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 et %2 de plus</translation>
    </message>
    <message>
        <source>Hips</source>
        <translation>Bassin</translation>
    </message>
    <message>
        <source>Spine</source>
        <translation>Colonne</translation>
    </message>
    <message>
        <source>Neck</source>
        <translation>Cou</translation>
    </message>
    <message>
        <source>Head</source>
        <translation>Tête</translation>
    </message>
    <message>
        <source>Clavicle</source>
        <translation>Clavicule</translation>
    </message>
    <message>
        <source>Upper arm</source>
        <translation>Bras</translation>
    </message>
    <message>
        <source>Forearm</source>
        <translation>Avant-bras</translation>
    </message>
    <message>
        <source>Hand</source>
        <translation>Main</translation>
    </message>
    <message>
        <source>Thigh</source>
        <translation>Cuisse</translation>
    </message>
    <message>
        <source>Shin</source>
        <translation>Tibia</translation>
    </message>
    <message>
        <source>Foot</source>
        <translation>Pied</translation>
    </message>
    <message>
        <source>Toes</source>
        <translation>Orteils</translation>
    </message>
    <message>
        <source>Thumb</source>
        <translation>Pouce</translation>
    </message>
    <message>
        <source>Index finger</source>
        <translation>Index</translation>
    </message>
    <message>
        <source>Middle finger</source>
        <translation>Majeur</translation>
    </message>
    <message>
        <source>Ring finger</source>
        <translation>Annulaire</translation>
    </message>
    <message>
        <source>Little finger</source>
        <translation>Auriculaire</translation>
    </message>
    <message>
        <source>%1, left</source>
        <translation>%1, gauche</translation>
    </message>
    <message>
        <source>%1, right</source>
        <translation>%1, droite</translation>
    </message>
    <message>
        <source>The bone for %1 must be a name in quotes, or null.</source>
        <translation>L’os de %1 doit être un nom entre guillemets, ou null.</translation>
    </message>
    <message>
        <source>This is not valid JSON: %1.</source>
        <translation>Ce n’est pas du JSON valide&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The file has no &quot;pairs&quot;. Start from what map --json prints.</source>
        <translation>Le fichier n’a pas de &quot;pairs&quot;. Partez de ce qu’affiche map --json.</translation>
    </message>
    <message>
        <source>hips</source>
        <translation>bassin</translation>
    </message>
    <message>
        <source>spine</source>
        <translation>colonne</translation>
    </message>
    <message>
        <source>head</source>
        <translation>tête</translation>
    </message>
    <message>
        <source>left arm</source>
        <translation>bras gauche</translation>
    </message>
    <message>
        <source>right arm</source>
        <translation>bras droit</translation>
    </message>
    <message>
        <source>left leg</source>
        <translation>jambe gauche</translation>
    </message>
    <message>
        <source>right leg</source>
        <translation>jambe droite</translation>
    </message>
    <message>
        <source>No partner was found for: %1.</source>
        <translation>Aucun partenaire trouvé pour&#xa0;: %1.</translation>
    </message>
    <message>
        <source>These pairs are a guess: %1.</source>
        <translation>Ces paires sont une supposition&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Which finger is which is a guess.</source>
        <translation>L’attribution des doigts est une supposition.</translation>
    </message>
    <message>
        <source>Joints without a bone: %1 of %2.</source>
        <translation>Articulations sans os&#xa0;: %1 sur %2.</translation>
    </message>
    <message>
        <source>It is bound by meaning, so export it again for the game.</source>
        <translation>Il est lié par le sens&#xa0;; exportez-le à nouveau pour le jeu.</translation>
    </message>
    <message>
        <source>%1 joints have no bone, and follow the one above.</source>
        <translation>%1 articulations n’ont pas d’os, et suivent celle du dessus.</translation>
    </message>
    <message>
        <source>These joints have no bone, and follow the one above: %1.</source>
        <translation>Ces articulations n’ont pas d’os, et suivent celle du dessus&#xa0;: %1.</translation>
    </message>
    <message>
        <source>No joint of the clip %1 has a bone in this skeleton, by its name or as part of a body. Pair them in the bone map, or import the clip&apos;s own skeleton.</source>
        <translation>Aucune articulation du clip %1 n’a d’os dans ce squelette, ni par son nom ni comme partie d’un corps. Appariez-les dans la correspondance des os, ou importez le squelette du clip.</translation>
    </message>
    <message>
        <source>The file stores no offset, so the preview keeps the one that the bone has at rest.</source>
        <translation>Le fichier ne stocke pas de décalage&#xa0;; l’aperçu garde celui qu’a l’os au repos.</translation>
    </message>
    <message>
        <source>Before Unity the wiki says that this gravity mode uses OwnGravity. The preview takes it in the bone&apos;s frame.</source>
        <translation>Avant Unity, le wiki dit que ce mode de gravité utilise OwnGravity. L’aperçu le prend dans le repère de l’os.</translation>
    </message>
    <message>
        <source>CenterOfMass is too large for a distance, so the preview takes it as the mass.</source>
        <translation>CenterOfMass est trop grand pour une distance&#xa0;; l’aperçu le prend comme la masse.</translation>
    </message>
    <message>
        <source>What the Maths fields do is unknown, so the preview leaves them out.</source>
        <translation>L’effet des champs Maths est inconnu&#xa0;; l’aperçu les omet.</translation>
    </message>
    <message>
        <source>A target that has no bone is passed over, as in the game.</source>
        <translation>Une cible sans os est ignorée, comme dans le jeu.</translation>
    </message>
    <message>
        <source>The file is not in Unicode and names no code page that fits, so it was read as %1. Accented letters may show wrongly; the bytes are kept.</source>
        <translation>Le fichier n’est pas en Unicode et ne nomme aucune page de codes qui convienne&#xa0;; il a été lu en %1. Les lettres accentuées peuvent mal s’afficher&#xa0;; les octets sont conservés.</translation>
    </message>
    <message>
        <source>Physics moves none of the scene&apos;s meshes. Name the garment with --garment.</source>
        <translation>La physique ne déplace aucun maillage de la scène. Nommez le vêtement avec --garment.</translation>
    </message>
    <message>
        <source>The scene has no body to measure against. Add its mesh.</source>
        <translation>La scène n’a pas de corps pour la mesure. Ajoutez son maillage.</translation>
    </message>
    <message>
        <source>No vertex of the garment is over 5 mm inside the body.</source>
        <translation>Aucun sommet du vêtement n’est à plus de 5 mm dans le corps.</translation>
    </message>
    <message>
        <source>On average %1% of the garment is inside the body, by up to %2 mm. It is worst at %3 s.</source>
        <translation>En moyenne, %1 % du vêtement est dans le corps, jusqu’à %2 mm. Le pire est à %3 s.</translation>
    </message>
    <message>
        <source>It has none of the character&apos;s bones, so it is taken as it stands, facing +X.</source>
        <translation>Il n’a aucun des os du personnage&#xa0;: il est pris tel quel, tourné vers +X.</translation>
    </message>
    <message>
        <source>A mesh gives the ring its size, so --radius, --flare and --length go without --mesh.</source>
        <translation>Un maillage donne sa taille à l’anneau&#xa0;: --radius, --flare et --length s’emploient sans --mesh.</translation>
    </message>
    <message>
        <source>--material-id takes a material&apos;s name, = and its ID in decimal, not &quot;%1&quot;.</source>
        <translation>--material-id attend le nom d’un matériau, = et son ID en décimal, et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>There is no material %1. There are: %2.</source>
        <translation>Il n’y a pas de matériau %1. Il y a&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The toolkit&apos;s GLB holds no clips, so --for toolkit goes without --clip, --motion and --bake.</source>
        <translation>Le GLB du toolkit ne contient pas de clips&#xa0;: --for toolkit s’emploie sans --clip, --motion ni --bake.</translation>
    </message>
    <message>
        <source>--material-id needs --for toolkit.</source>
        <translation>--material-id demande --for toolkit.</translation>
    </message>
    <message>
        <source>%1 takes a whole number, and not &quot;%2&quot;.</source>
        <translation>%1 attend un nombre entier, et non «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>This scene has no ported character.</source>
        <translation>Cette scène n’a pas de personnage porté.</translation>
    </message>
    <message>
        <source>%1 lies beside it. Give it as --physics to use its springs.</source>
        <translation>%1 se trouve à côté. Indiquez-le avec --physics pour utiliser ses ressorts.</translation>
    </message>
    <message>
        <source>What is on the clipboard cannot be read. Copy it again.</source>
        <translation>Le contenu du presse-papiers est illisible. Copiez-le de nouveau.</translation>
    </message>
    <message>
        <source>The result was saved, but cannot be opened.</source>
        <translation>Le résultat a été enregistré, mais ne peut pas être ouvert.</translation>
    </message>
    <message>
        <source>Saved in %1. Its report.txt lists the steps left to do in the toolkit.</source>
        <translation>Enregistré dans %1. Son fichier report.txt liste les étapes qui restent à faire dans le toolkit.</translation>
    </message>
    <message>
        <source>Convert Physics</source>
        <translation>Convertir la physique</translation>
    </message>
    <message>
        <source>The BallJoints become Reflex3 Physics. For which game?</source>
        <translation>Les BallJoints deviennent des Physics Reflex3. Pour quel jeu&#xa0;?</translation>
    </message>
    <message>
        <source>The Reflex3 Physics becomes BallJoints. For which game?</source>
        <translation>Les Physics Reflex3 deviennent des BallJoints. Pour quel jeu&#xa0;?</translation>
    </message>
    <message>
        <source>Make Cloth</source>
        <translation>Créer un tissu</translation>
    </message>
    <message>
        <source>A collision file was not saved.</source>
        <translation>Un fichier de collision n’a pas été enregistré.</translation>
    </message>
    <message>
        <source>Tune</source>
        <translation>Régler</translation>
    </message>
    <message>
        <source>Models and Arma configs (*.glb *.gltf *.vrm *.pmx *.fbx *.bvh *.cfg);;All files (*)</source>
        <translation>Modèles et configurations Arma (*.glb *.gltf *.vrm *.pmx *.fbx *.bvh *.cfg);;Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Models (*.glb *.gltf *.vrm *.pmx *.fbx);;All files (*)</source>
        <translation>Modèles (*.glb *.gltf *.vrm *.pmx *.fbx);;Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Add an item</source>
        <translation>Ajouter un élément</translation>
    </message>
    <message>
        <source>Add to %1</source>
        <translation>Ajouter à %1</translation>
    </message>
    <message>
        <source>Move or remove</source>
        <translation>Déplacer ou retirer</translation>
    </message>
    <message>
        <source>Swings</source>
        <translation>Oscille</translation>
    </message>
    <message>
        <source>Swing about %1</source>
        <translation>Oscillation sur %1</translation>
    </message>
    <message>
        <source>Weight at</source>
        <translation>Poids placé à</translation>
    </message>
    <message>
        <source>Friction</source>
        <translation>Frottement</translation>
    </message>
    <message>
        <source>Wind</source>
        <translation>Vent</translation>
    </message>
    <message>
        <source>Gravity</source>
        <translation>Gravité</translation>
    </message>
    <message>
        <source>Gravity factor</source>
        <translation>Facteur de gravité</translation>
    </message>
    <message>
        <source>Slides</source>
        <translation>Glisse</translation>
    </message>
    <message>
        <source>Slide along %1</source>
        <translation>Glissement sur %1</translation>
    </message>
    <message>
        <source>Spring</source>
        <translation>Ressort</translation>
    </message>
    <message>
        <source>Slide damping</source>
        <translation>Amorti du glissement</translation>
    </message>
    <message>
        <source>Gravity bone</source>
        <translation>Os de la gravité</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Forme</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>Rayon</translation>
    </message>
    <message>
        <source>Half length</source>
        <translation>Demi-longueur</translation>
    </message>
    <message>
        <source>Half size</source>
        <translation>Demi-taille</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Placement</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>Épinglée</translation>
    </message>
    <message>
        <source>Faces</source>
        <translation>Faces</translation>
    </message>
    <message>
        <source>Particles and parents</source>
        <translation>Particules et parents</translation>
    </message>
    <message>
        <source>Colliders</source>
        <translation>Obstacles</translation>
    </message>
    <message>
        <source>Where each particle may go</source>
        <translation>Où chaque particule peut aller</translation>
    </message>
    <message>
        <source>Fixed to, with weights</source>
        <translation>Fixé à, avec les poids</translation>
    </message>
    <message>
        <source>Takes</source>
        <translation>Reprend</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Rien</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation>Rotation</translation>
    </message>
    <message>
        <source>Position and rotation</source>
        <translation>Position et rotation</translation>
    </message>
    <message>
        <source>Targets, with weights</source>
        <translation>Cibles, avec leurs poids</translation>
    </message>
    <message>
        <source>Keeps an offset</source>
        <translation>Garde un décalage</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Décalage</translation>
    </message>
    <message>
        <source>Blends local rotations</source>
        <translation>Mélange les rotations locales</translation>
    </message>
    <message>
        <source>Toward its position (0)</source>
        <translation>Vers sa position (0)</translation>
    </message>
    <message>
        <source>Along one of its axes</source>
        <translation>Selon un de ses axes</translation>
    </message>
    <message>
        <source>Toward its position (2)</source>
        <translation>Vers sa position (2)</translation>
    </message>
    <message>
        <source>Axis that aims</source>
        <translation>Axe qui vise</translation>
    </message>
    <message>
        <source>Axis that points up</source>
        <translation>Axe tourné vers le haut</translation>
    </message>
    <message>
        <source>The world says what is up</source>
        <translation>Le monde donne le haut</translation>
    </message>
    <message>
        <source>Bone that says so</source>
        <translation>Os qui le donne</translation>
    </message>
    <message>
        <source>Up is</source>
        <translation>Le haut est</translation>
    </message>
    <message>
        <source>That axis</source>
        <translation>Cet axe</translation>
    </message>
    <message>
        <source>Spheres that push, with radii</source>
        <translation>Sphères qui poussent, avec leurs rayons</translation>
    </message>
    <message>
        <source>Limited opening</source>
        <translation>Ouverture limitée</translation>
    </message>
    <message>
        <source>Opens about</source>
        <translation>S’ouvre autour de</translation>
    </message>
    <message>
        <source>Hangs along</source>
        <translation>Pend selon</translation>
    </message>
    <message>
        <source>Pivot</source>
        <translation>Pivot</translation>
    </message>
    <message>
        <source>Fades with distance</source>
        <translation>S’atténue avec la distance</translation>
    </message>
    <message>
        <source>Fades to the side</source>
        <translation>S’atténue sur le côté</translation>
    </message>
    <message>
        <source>Axes of the bone</source>
        <translation>Axes de l’os</translation>
    </message>
    <message>
        <source>The bone is</source>
        <translation>L’os est</translation>
    </message>
    <message>
        <source>Moved</source>
        <translation>Déplacé</translation>
    </message>
    <message>
        <source>Turned</source>
        <translation>Tourné</translation>
    </message>
    <message>
        <source>Angle from its tip</source>
        <translation>Angle depuis sa pointe</translation>
    </message>
    <message>
        <source>Volumes</source>
        <translation>Volumes</translation>
    </message>
    <message>
        <source>Effect</source>
        <translation>Effet</translation>
    </message>
    <message>
        <source>Keeps out</source>
        <translation>Tient dehors</translation>
    </message>
    <message>
        <source>Keeps in</source>
        <translation>Tient dedans</translation>
    </message>
    <message>
        <source>Radius, half length</source>
        <translation>Rayon, demi-longueur</translation>
    </message>
    <message>
        <source>Shift by</source>
        <translation>Décalage</translation>
    </message>
    <message>
        <source>Turn by</source>
        <translation>Rotation</translation>
    </message>
    <message>
        <source>Set by Posing</source>
        <translation>Régler en posant</translation>
    </message>
    <message>
        <source>Second limb from</source>
        <translation>Second membre, de</translation>
    </message>
    <message>
        <source>Limb from</source>
        <translation>Membre, de</translation>
    </message>
    <message>
        <source>To</source>
        <translation>À</translation>
    </message>
    <message>
        <source>Bones that are posed</source>
        <translation>Os mis en pose</translation>
    </message>
    <message>
        <source>Poses</source>
        <translation>Poses</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Direction</translation>
    </message>
    <message>
        <source>Its pose</source>
        <translation>Sa pose</translation>
    </message>
    <message>
        <source>Triangles of the second limb</source>
        <translation>Triangles du second membre</translation>
    </message>
    <message>
        <source>Triangles of directions</source>
        <translation>Triangles de directions</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Distance</translation>
    </message>
    <message>
        <source>Angle of X axes</source>
        <translation>Angle des axes X</translation>
    </message>
    <message>
        <source>Angle of Y axes</source>
        <translation>Angle des axes Y</translation>
    </message>
    <message>
        <source>Angle of Z axes</source>
        <translation>Angle des axes Z</translation>
    </message>
    <message>
        <source>From none to full</source>
        <translation>De nul à complet</translation>
    </message>
    <message>
        <source>Measurements</source>
        <translation>Mesures</translation>
    </message>
    <message>
        <source>Measures</source>
        <translation>Mesure</translation>
    </message>
    <message>
        <source>The other way round</source>
        <translation>En sens inverse</translation>
    </message>
    <message>
        <source>Several give their</source>
        <translation>Plusieurs donnent leur</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>Produit</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Moyenne</translation>
    </message>
    <message>
        <source>Largest</source>
        <translation>Maximum</translation>
    </message>
    <message>
        <source>Smallest</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>Reads</source>
        <translation>Lit</translation>
    </message>
    <message>
        <source>Factors</source>
        <translation>Facteurs</translation>
    </message>
    <message>
        <source>%1 follows its</source>
        <translation>%1 suit son</translation>
    </message>
    <message>
        <source>Limit %1</source>
        <translation>Limiter %1</translation>
    </message>
    <message>
        <source>Counts from its rest pose</source>
        <translation>Compte depuis sa pose de repos</translation>
    </message>
    <message>
        <source>Adds</source>
        <translation>Ajoute</translation>
    </message>
    <message>
        <source>Counts from</source>
        <translation>Compte depuis</translation>
    </message>
    <message>
        <source>Adds to the animation</source>
        <translation>S’ajoute à l’animation</translation>
    </message>
    <message>
        <source>Bones that are shifted</source>
        <translation>Os décalés</translation>
    </message>
    <message>
        <source>Runs in turn</source>
        <translation>Rang d’exécution</translation>
    </message>
    <message>
        <source>Members</source>
        <translation>Membres</translation>
    </message>
    <message>
        <source>Additive mode</source>
        <translation>Mode additif</translation>
    </message>
    <message>
        <source>Affect local transform</source>
        <translation>Agir sur la transformation locale</translation>
    </message>
    <message>
        <source>Affect mask</source>
        <translation>Masque d’effet</translation>
    </message>
    <message>
        <source>Air friction</source>
        <translation>Friction de l’air</translation>
    </message>
    <message>
        <source>Align type</source>
        <translation>Type d’alignement</translation>
    </message>
    <message>
        <source>Associated bone</source>
        <translation>Os associé</translation>
    </message>
    <message>
        <source>Axis</source>
        <translation>Axe</translation>
    </message>
    <message>
        <source>Axis alignment</source>
        <translation>Aligné sur un axe</translation>
    </message>
    <message>
        <source>Axis constraint</source>
        <translation>Contrainte d’axe</translation>
    </message>
    <message>
        <source>Axis constraint type</source>
        <translation>Axe de la charnière</translation>
    </message>
    <message>
        <source>Axis look at type</source>
        <translation>Axe qui oscille</translation>
    </message>
    <message>
        <source>Axis magnitude</source>
        <translation>Amplitude sur l’axe</translation>
    </message>
    <message>
        <source>Axis mask</source>
        <translation>Masque des axes</translation>
    </message>
    <message>
        <source>Ball joint index</source>
        <translation>Indice de la rotule</translation>
    </message>
    <message>
        <source>Ball joints</source>
        <translation>Rotules</translation>
    </message>
    <message>
        <source>Barycentric data</source>
        <translation>Données barycentriques</translation>
    </message>
    <message>
        <source>Binary data</source>
        <translation>Données binaires</translation>
    </message>
    <message>
        <source>Biped</source>
        <translation>Bipède</translation>
    </message>
    <message>
        <source>Biped female</source>
        <translation>Bipède féminin</translation>
    </message>
    <message>
        <source>Biped to biped</source>
        <translation>Bipède vers bipède</translation>
    </message>
    <message>
        <source>Blend weight</source>
        <translation>Poids du mélange</translation>
    </message>
    <message>
        <source>Body part mapping</source>
        <translation>Table des parties du corps</translation>
    </message>
    <message>
        <source>Bone</source>
        <translation>Os</translation>
    </message>
    <message>
        <source>Bone ID</source>
        <translation>ID d’os</translation>
    </message>
    <message>
        <source>Bone in pose index</source>
        <translation>Indice de l’os dans la pose</translation>
    </message>
    <message>
        <source>Bone indices</source>
        <translation>Indices des os</translation>
    </message>
    <message>
        <source>Bone modifier update mode</source>
        <translation>Mode de mise à jour</translation>
    </message>
    <message>
        <source>Bone name hashes</source>
        <translation>Hachages des noms d’os</translation>
    </message>
    <message>
        <source>Bones</source>
        <translation>Os</translation>
    </message>
    <message>
        <source>Box</source>
        <translation>Boîte</translation>
    </message>
    <message>
        <source>Box max</source>
        <translation>Boîte max.</translation>
    </message>
    <message>
        <source>Box min</source>
        <translation>Boîte min.</translation>
    </message>
    <message>
        <source>COM data</source>
        <translation>Données du centre de masse</translation>
    </message>
    <message>
        <source>Cannon</source>
        <translation>Canon</translation>
    </message>
    <message>
        <source>Capsule</source>
        <translation>Capsule</translation>
    </message>
    <message>
        <source>Capsules</source>
        <translation>Capsules</translation>
    </message>
    <message>
        <source>Carriagehitch</source>
        <translation>Attelage de voiture</translation>
    </message>
    <message>
        <source>Center bone</source>
        <translation>Os central</translation>
    </message>
    <message>
        <source>Center of mass</source>
        <translation>Centre de masse</translation>
    </message>
    <message>
        <source>Chain depth</source>
        <translation>Rang dans la chaîne</translation>
    </message>
    <message>
        <source>Child bone count</source>
        <translation>Nombre de descendants</translation>
    </message>
    <message>
        <source>Clamped rotation axis</source>
        <translation>Axe de la rotation limitée</translation>
    </message>
    <message>
        <source>Clamped rotation reference vector</source>
        <translation>Référence de la rotation limitée</translation>
    </message>
    <message>
        <source>Collision mode</source>
        <translation>Mode de collision</translation>
    </message>
    <message>
        <source>Collision radius</source>
        <translation>Rayon de collision</translation>
    </message>
    <message>
        <source>Common</source>
        <translation>Commun</translation>
    </message>
    <message>
        <source>Common data</source>
        <translation>Données communes</translation>
    </message>
    <message>
        <source>Cone</source>
        <translation>Cône</translation>
    </message>
    <message>
        <source>Connector elements</source>
        <translation>Éléments du connecteur</translation>
    </message>
    <message>
        <source>Connector index</source>
        <translation>Indice du connecteur</translation>
    </message>
    <message>
        <source>Connectors</source>
        <translation>Connecteurs</translation>
    </message>
    <message>
        <source>Constrained object</source>
        <translation>Objet contraint</translation>
    </message>
    <message>
        <source>Constrained object parent bone handle</source>
        <translation>Poignée du parent de l’objet contraint</translation>
    </message>
    <message>
        <source>Constrained objects</source>
        <translation>Objets contraints</translation>
    </message>
    <message>
        <source>Constraint ID</source>
        <translation>ID de la contrainte</translation>
    </message>
    <message>
        <source>Constraint angle</source>
        <translation>Angle limite</translation>
    </message>
    <message>
        <source>Constraint angle type</source>
        <translation>Type d’angle limite</translation>
    </message>
    <message>
        <source>Constraint associated bone</source>
        <translation>Os lié à la limite</translation>
    </message>
    <message>
        <source>Constraint mode</source>
        <translation>Mode de contrainte</translation>
    </message>
    <message>
        <source>Constraint scale</source>
        <translation>Échelle de la limite</translation>
    </message>
    <message>
        <source>Constraint version</source>
        <translation>Version de la contrainte</translation>
    </message>
    <message>
        <source>Constraints</source>
        <translation>Contraintes</translation>
    </message>
    <message>
        <source>Convex hull</source>
        <translation>Enveloppe convexe</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Personnalisé</translation>
    </message>
    <message>
        <source>Damping</source>
        <translation>Amortissement</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Données</translation>
    </message>
    <message>
        <source>Debug</source>
        <translation>Débogage</translation>
    </message>
    <message>
        <source>Default COM</source>
        <translation>Centre de masse par défaut</translation>
    </message>
    <message>
        <source>Default COM high body</source>
        <translation>Centre de masse du buste par défaut</translation>
    </message>
    <message>
        <source>Delta max damping</source>
        <translation>Zone d’amorti max.</translation>
    </message>
    <message>
        <source>Delta min damping</source>
        <translation>Zone d’amorti min.</translation>
    </message>
    <message>
        <source>Dependencies bone IDs</source>
        <translation>ID des os dont il dépend</translation>
    </message>
    <message>
        <source>Double ball joints</source>
        <translation>Rotules doubles</translation>
    </message>
    <message>
        <source>Effect ramp down max angle</source>
        <translation>Angle de fin d’atténuation</translation>
    </message>
    <message>
        <source>Effect ramp down max distance</source>
        <translation>Distance de fin d’atténuation</translation>
    </message>
    <message>
        <source>Effect ramp down min angle</source>
        <translation>Angle de début d’atténuation</translation>
    </message>
    <message>
        <source>Effect ramp down min distance</source>
        <translation>Distance de début d’atténuation</translation>
    </message>
    <message>
        <source>Enable</source>
        <translation>Activer</translation>
    </message>
    <message>
        <source>Enable limit</source>
        <translation>Activer la limite</translation>
    </message>
    <message>
        <source>Enable pose driven wrinkles</source>
        <translation>Rides selon la pose</translation>
    </message>
    <message>
        <source>End angle</source>
        <translation>Angle de fin</translation>
    </message>
    <message>
        <source>Env influence</source>
        <translation>Influence du milieu</translation>
    </message>
    <message>
        <source>Evaluation version</source>
        <translation>Version du calcul</translation>
    </message>
    <message>
        <source>External capsules</source>
        <translation>Capsules externes</translation>
    </message>
    <message>
        <source>Facets</source>
        <translation>Facettes</translation>
    </message>
    <message>
        <source>Factor</source>
        <translation>Facteur</translation>
    </message>
    <message>
        <source>Fake centrifugal force</source>
        <translation>Force centrifuge simulée</translation>
    </message>
    <message>
        <source>First target</source>
        <translation>Première cible</translation>
    </message>
    <message>
        <source>Flip</source>
        <translation>Inverser</translation>
    </message>
    <message>
        <source>Global gravity</source>
        <translation>Gravité globale</translation>
    </message>
    <message>
        <source>Global own gravity</source>
        <translation>Gravité propre globale</translation>
    </message>
    <message>
        <source>Global position</source>
        <translation>Position globale</translation>
    </message>
    <message>
        <source>Global rotation</source>
        <translation>Rotation globale</translation>
    </message>
    <message>
        <source>Global value</source>
        <translation>Valeur globale</translation>
    </message>
    <message>
        <source>Gravity associated bone</source>
        <translation>Os lié à la gravité</translation>
    </message>
    <message>
        <source>Gravity axis</source>
        <translation>Axe de la gravité</translation>
    </message>
    <message>
        <source>Gravity mode</source>
        <translation>Mode de gravité</translation>
    </message>
    <message>
        <source>Gravity node</source>
        <translation>Nœud de gravité</translation>
    </message>
    <message>
        <source>Gravity scale</source>
        <translation>Échelle de la gravité</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Groupe</translation>
    </message>
    <message>
        <source>Group flags</source>
        <translation>Indicateurs de groupe</translation>
    </message>
    <message>
        <source>Half extent</source>
        <translation>Demi-étendue</translation>
    </message>
    <message>
        <source>Half extents</source>
        <translation>Demi-étendues</translation>
    </message>
    <message>
        <source>Has target</source>
        <translation>A une cible</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Hauteur</translation>
    </message>
    <message>
        <source>Hinge axis</source>
        <translation>Axe de la charnière</translation>
    </message>
    <message>
        <source>Hinge local offset position</source>
        <translation>Position locale de la charnière</translation>
    </message>
    <message>
        <source>Hinge local offset rotation</source>
        <translation>Rotation locale de la charnière</translation>
    </message>
    <message>
        <source>Hinge targets</source>
        <translation>Cibles de la charnière</translation>
    </message>
    <message>
        <source>Hitch</source>
        <translation>Attelage</translation>
    </message>
    <message>
        <source>Hull</source>
        <translation>Enveloppe</translation>
    </message>
    <message>
        <source>IK data</source>
        <translation>Données d’IK</translation>
    </message>
    <message>
        <source>Index</source>
        <translation>Indice</translation>
    </message>
    <message>
        <source>Inertia</source>
        <translation>Inertie</translation>
    </message>
    <message>
        <source>Info</source>
        <translation>Infos</translation>
    </message>
    <message>
        <source>Info optimized</source>
        <translation>Infos précalculées</translation>
    </message>
    <message>
        <source>Init transform</source>
        <translation>Transformation initiale</translation>
    </message>
    <message>
        <source>Initial global position</source>
        <translation>Position globale initiale</translation>
    </message>
    <message>
        <source>Initial global rotation</source>
        <translation>Rotation globale initiale</translation>
    </message>
    <message>
        <source>Initial local rotation euler</source>
        <translation>Angles d’Euler initiaux</translation>
    </message>
    <message>
        <source>Initial offset</source>
        <translation>Décalage initial</translation>
    </message>
    <message>
        <source>Initial target position</source>
        <translation>Position initiale de la cible</translation>
    </message>
    <message>
        <source>Inverted</source>
        <translation>Inversé</translation>
    </message>
    <message>
        <source>Is double ball joint</source>
        <translation>Rotule double</translation>
    </message>
    <message>
        <source>Is enabled</source>
        <translation>Activé</translation>
    </message>
    <message>
        <source>Is gravity local</source>
        <translation>Gravité locale</translation>
    </message>
    <message>
        <source>Keep initial offset</source>
        <translation>Garder le décalage initial</translation>
    </message>
    <message>
        <source>LOD</source>
        <translation>Niveau de détail</translation>
    </message>
    <message>
        <source>Lag factor</source>
        <translation>Facteur de retard</translation>
    </message>
    <message>
        <source>Last bone length</source>
        <translation>Longueur du dernier os</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Longueur</translation>
    </message>
    <message>
        <source>Limit arrays</source>
        <translation>Listes de limites</translation>
    </message>
    <message>
        <source>Limit info</source>
        <translation>Limites</translation>
    </message>
    <message>
        <source>Limit max</source>
        <translation>Limite max.</translation>
    </message>
    <message>
        <source>Limit min</source>
        <translation>Limite min.</translation>
    </message>
    <message>
        <source>Linked bone</source>
        <translation>Os lié</translation>
    </message>
    <message>
        <source>Lite rag doll</source>
        <translation>Ragdoll allégé</translation>
    </message>
    <message>
        <source>Lite ragdoll</source>
        <translation>Ragdoll allégé</translation>
    </message>
    <message>
        <source>Local axis constraint</source>
        <translation>Axe local de la charnière</translation>
    </message>
    <message>
        <source>Local gravity</source>
        <translation>Gravité locale</translation>
    </message>
    <message>
        <source>Local gravity axis</source>
        <translation>Axe de gravité local</translation>
    </message>
    <message>
        <source>Local matrix</source>
        <translation>Matrice locale</translation>
    </message>
    <message>
        <source>Local own gravity</source>
        <translation>Gravité propre locale</translation>
    </message>
    <message>
        <source>Local pitch offset</source>
        <translation>Décalage local en tangage</translation>
    </message>
    <message>
        <source>Local position</source>
        <translation>Position locale</translation>
    </message>
    <message>
        <source>Local roll offset</source>
        <translation>Décalage local en roulis</translation>
    </message>
    <message>
        <source>Local rotation</source>
        <translation>Rotation locale</translation>
    </message>
    <message>
        <source>Local rotation axis</source>
        <translation>Axe de rotation local</translation>
    </message>
    <message>
        <source>Local rotation offset</source>
        <translation>Décalage local du pivot</translation>
    </message>
    <message>
        <source>Local transform</source>
        <translation>Transformation locale</translation>
    </message>
    <message>
        <source>Local yaw offset</source>
        <translation>Décalage local en lacet</translation>
    </message>
    <message>
        <source>Look at alignment</source>
        <translation>Aligné par visée</translation>
    </message>
    <message>
        <source>Look at axis</source>
        <translation>Axe de visée</translation>
    </message>
    <message>
        <source>Look at bone</source>
        <translation>Os visé</translation>
    </message>
    <message>
        <source>Look at data skeleton definition default</source>
        <translation>Définition de visée par défaut</translation>
    </message>
    <message>
        <source>Look at offset</source>
        <translation>Décalage de visée</translation>
    </message>
    <message>
        <source>Look at pos offset</source>
        <translation>Décalage du point visé</translation>
    </message>
    <message>
        <source>Look at used axis</source>
        <translation>Axe de visée utilisé</translation>
    </message>
    <message>
        <source>Lower tangent</source>
        <translation>Tangente basse</translation>
    </message>
    <message>
        <source>Mass</source>
        <translation>Masse</translation>
    </message>
    <message>
        <source>Maths enable</source>
        <translation>Activer le calcul</translation>
    </message>
    <message>
        <source>Maths maximum</source>
        <translation>Maximum du calcul</translation>
    </message>
    <message>
        <source>Maths minimum</source>
        <translation>Minimum du calcul</translation>
    </message>
    <message>
        <source>Maths offset rotation euler</source>
        <translation>Décalage d’Euler du calcul</translation>
    </message>
    <message>
        <source>Maths target multiply</source>
        <translation>Facteur de cible du calcul</translation>
    </message>
    <message>
        <source>Max angle</source>
        <translation>Angle max.</translation>
    </message>
    <message>
        <source>Max distance</source>
        <translation>Distance max.</translation>
    </message>
    <message>
        <source>Max length</source>
        <translation>Longueur max.</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Maximum</translation>
    </message>
    <message>
        <source>Maximum range</source>
        <translation>Fin de la plage</translation>
    </message>
    <message>
        <source>Measurement type</source>
        <translation>Type de mesure</translation>
    </message>
    <message>
        <source>Mechanical friction</source>
        <translation>Frottement mécanique</translation>
    </message>
    <message>
        <source>Min angle</source>
        <translation>Angle min.</translation>
    </message>
    <message>
        <source>Min distance</source>
        <translation>Distance min.</translation>
    </message>
    <message>
        <source>Min length</source>
        <translation>Longueur min.</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>Minimum range</source>
        <translation>Début de la plage</translation>
    </message>
    <message>
        <source>Minus</source>
        <translation>Moins</translation>
    </message>
    <message>
        <source>Mirror bone</source>
        <translation>Os miroir</translation>
    </message>
    <message>
        <source>Mirroring tag</source>
        <translation>Marque de symétrie</translation>
    </message>
    <message>
        <source>Mirroring type</source>
        <translation>Type de symétrie</translation>
    </message>
    <message>
        <source>Mixing mode</source>
        <translation>Mode de mélange</translation>
    </message>
    <message>
        <source>Modifiers</source>
        <translation>Modificateurs</translation>
    </message>
    <message>
        <source>Multiply</source>
        <translation>Multiplier</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Neighbor bones</source>
        <translation>Os voisins</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucun</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normale</translation>
    </message>
    <message>
        <source>Offset bone</source>
        <translation>Os de décalage</translation>
    </message>
    <message>
        <source>Offset rotation euler</source>
        <translation>Décalage en angles d’Euler</translation>
    </message>
    <message>
        <source>Orientation bone</source>
        <translation>Os d’orientation</translation>
    </message>
    <message>
        <source>Orientation node</source>
        <translation>Nœud d’orientation</translation>
    </message>
    <message>
        <source>Outputs</source>
        <translation>Sorties</translation>
    </message>
    <message>
        <source>Own gravity</source>
        <translation>Gravité propre</translation>
    </message>
    <message>
        <source>Owner</source>
        <translation>Propriétaire</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Paramètre</translation>
    </message>
    <message>
        <source>Parent</source>
        <translation>Parent</translation>
    </message>
    <message>
        <source>Parent bone ID</source>
        <translation>ID de l’os parent</translation>
    </message>
    <message>
        <source>Parent bone slot</source>
        <translation>Case de l’os parent</translation>
    </message>
    <message>
        <source>Parent index</source>
        <translation>Indice du parent</translation>
    </message>
    <message>
        <source>Parent transform</source>
        <translation>Transformation du parent</translation>
    </message>
    <message>
        <source>Parent up axis</source>
        <translation>Axe du haut du parent</translation>
    </message>
    <message>
        <source>Pelvis to biped</source>
        <translation>Bassin vers bipède</translation>
    </message>
    <message>
        <source>Pelvis to pelvis</source>
        <translation>Bassin vers bassin</translation>
    </message>
    <message>
        <source>Plane</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Pos offset</source>
        <translation>Décalage de position</translation>
    </message>
    <message>
        <source>Pose ID</source>
        <translation>ID de pose</translation>
    </message>
    <message>
        <source>Pose count</source>
        <translation>Nombre de poses</translation>
    </message>
    <message>
        <source>Pose groups</source>
        <translation>Groupes de poses</translation>
    </message>
    <message>
        <source>Pose indices</source>
        <translation>Indices des poses</translation>
    </message>
    <message>
        <source>Pose set</source>
        <translation>Jeu de poses</translation>
    </message>
    <message>
        <source>Position influence</source>
        <translation>Influence de position</translation>
    </message>
    <message>
        <source>Position offset</source>
        <translation>Décalage de position</translation>
    </message>
    <message>
        <source>Position unpack scale</source>
        <translation>Échelle de décodage des positions</translation>
    </message>
    <message>
        <source>Pre skin transform</source>
        <translation>Transformation préalable</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>Propriétés</translation>
    </message>
    <message>
        <source>Quadruped</source>
        <translation>Quadrupède</translation>
    </message>
    <message>
        <source>Quads</source>
        <translation>Quadrilatères</translation>
    </message>
    <message>
        <source>Reference axis</source>
        <translation>Axe de référence</translation>
    </message>
    <message>
        <source>Reflex system</source>
        <translation>Système Reflex</translation>
    </message>
    <message>
        <source>Reflex version</source>
        <translation>Version de Reflex</translation>
    </message>
    <message>
        <source>Reflex3 constraints</source>
        <translation>Contraintes Reflex3</translation>
    </message>
    <message>
        <source>Reins</source>
        <translation>Rênes</translation>
    </message>
    <message>
        <source>Rest length</source>
        <translation>Longueur au repos</translation>
    </message>
    <message>
        <source>Roll bone type</source>
        <translation>Type d’os de torsion</translation>
    </message>
    <message>
        <source>Roll factor</source>
        <translation>Facteur de torsion</translation>
    </message>
    <message>
        <source>Root bone</source>
        <translation>Os racine</translation>
    </message>
    <message>
        <source>Root bone default local position</source>
        <translation>Position locale par défaut de la racine</translation>
    </message>
    <message>
        <source>Root bone default local rotation</source>
        <translation>Rotation locale par défaut de la racine</translation>
    </message>
    <message>
        <source>Rot offset</source>
        <translation>Décalage de rotation</translation>
    </message>
    <message>
        <source>Rotation difference expensive</source>
        <translation>Écart de rotation (coûteux)</translation>
    </message>
    <message>
        <source>Rotation influence</source>
        <translation>Influence de rotation</translation>
    </message>
    <message>
        <source>Rotation offset</source>
        <translation>Décalage de rotation</translation>
    </message>
    <message>
        <source>Rotation pitch</source>
        <translation>Rotation en tangage</translation>
    </message>
    <message>
        <source>Rotation roll</source>
        <translation>Rotation en roulis</translation>
    </message>
    <message>
        <source>Rotation yaw</source>
        <translation>Rotation en lacet</translation>
    </message>
    <message>
        <source>S motion data</source>
        <translation>Données SMotion</translation>
    </message>
    <message>
        <source>Second radius</source>
        <translation>Second rayon</translation>
    </message>
    <message>
        <source>Second target</source>
        <translation>Seconde cible</translation>
    </message>
    <message>
        <source>Shape type</source>
        <translation>Type de forme</translation>
    </message>
    <message>
        <source>Skeleton hierarchy key</source>
        <translation>Clé de la hiérarchie</translation>
    </message>
    <message>
        <source>Skeleton key</source>
        <translation>Clé du squelette</translation>
    </message>
    <message>
        <source>Skeleton type</source>
        <translation>Type de squelette</translation>
    </message>
    <message>
        <source>Skin bones</source>
        <translation>Os porteurs</translation>
    </message>
    <message>
        <source>Skins</source>
        <translation>Pondérations</translation>
    </message>
    <message>
        <source>Slide</source>
        <translation>Glissement</translation>
    </message>
    <message>
        <source>Slide X max</source>
        <translation>Glissement X max.</translation>
    </message>
    <message>
        <source>Slide X min</source>
        <translation>Glissement X min.</translation>
    </message>
    <message>
        <source>Slide Y max</source>
        <translation>Glissement Y max.</translation>
    </message>
    <message>
        <source>Slide Y min</source>
        <translation>Glissement Y min.</translation>
    </message>
    <message>
        <source>Slide Z max</source>
        <translation>Glissement Z max.</translation>
    </message>
    <message>
        <source>Slide Z min</source>
        <translation>Glissement Z min.</translation>
    </message>
    <message>
        <source>Slide info optimized</source>
        <translation>Glissement précalculé</translation>
    </message>
    <message>
        <source>Slide max</source>
        <translation>Glissement max.</translation>
    </message>
    <message>
        <source>Slide min</source>
        <translation>Glissement min.</translation>
    </message>
    <message>
        <source>Socket</source>
        <translation>Socle</translation>
    </message>
    <message>
        <source>Socket bone slot</source>
        <translation>Case de l’os du socle</translation>
    </message>
    <message>
        <source>Socket is parent of target</source>
        <translation>Le socle est parent de la cible</translation>
    </message>
    <message>
        <source>Socket rotation offset</source>
        <translation>Décalage de rotation du socle</translation>
    </message>
    <message>
        <source>Solving priority</source>
        <translation>Priorité de calcul</translation>
    </message>
    <message>
        <source>Sort depth</source>
        <translation>Rang d’exécution</translation>
    </message>
    <message>
        <source>Source axis</source>
        <translation>Axe source</translation>
    </message>
    <message>
        <source>Source bone</source>
        <translation>Os source</translation>
    </message>
    <message>
        <source>Sphere</source>
        <translation>Sphère</translation>
    </message>
    <message>
        <source>Start angle</source>
        <translation>Angle de début</translation>
    </message>
    <message>
        <source>Stiffness</source>
        <translation>Raideur</translation>
    </message>
    <message>
        <source>Sub constraint</source>
        <translation>Sous-contrainte</translation>
    </message>
    <message>
        <source>Swing</source>
        <translation>Oscillation</translation>
    </message>
    <message>
        <source>Swing Y max</source>
        <translation>Oscillation Y max.</translation>
    </message>
    <message>
        <source>Swing Y min</source>
        <translation>Oscillation Y min.</translation>
    </message>
    <message>
        <source>Swing Z max</source>
        <translation>Oscillation Z max.</translation>
    </message>
    <message>
        <source>Swing Z min</source>
        <translation>Oscillation Z min.</translation>
    </message>
    <message>
        <source>Swing axis</source>
        <translation>Axe d’oscillation</translation>
    </message>
    <message>
        <source>Swing info optimized</source>
        <translation>Oscillation précalculée</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Cible</translation>
    </message>
    <message>
        <source>Target axes</source>
        <translation>Axes de la cible</translation>
    </message>
    <message>
        <source>Target axis</source>
        <translation>Axe de la cible</translation>
    </message>
    <message>
        <source>Target bone</source>
        <translation>Os cible</translation>
    </message>
    <message>
        <source>Target bone slot</source>
        <translation>Case de l’os cible</translation>
    </message>
    <message>
        <source>Target initial effect</source>
        <translation>Effet initial de la cible</translation>
    </message>
    <message>
        <source>Target modifier result</source>
        <translation>Résultat du modificateur cible</translation>
    </message>
    <message>
        <source>Target set</source>
        <translation>Cible définie</translation>
    </message>
    <message>
        <source>Targets</source>
        <translation>Cibles</translation>
    </message>
    <message>
        <source>Technology</source>
        <translation>Technique</translation>
    </message>
    <message>
        <source>Transform</source>
        <translation>Transformation</translation>
    </message>
    <message>
        <source>Translation</source>
        <translation>Translation</translation>
    </message>
    <message>
        <source>Triangles</source>
        <translation>Triangles</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>UNUSED wind noise</source>
        <translation>Bruit du vent (inutilisé)</translation>
    </message>
    <message>
        <source>Unused pointer</source>
        <translation>Pointeur inutilisé</translation>
    </message>
    <message>
        <source>Up axis</source>
        <translation>Axe haut</translation>
    </message>
    <message>
        <source>Up node</source>
        <translation>Nœud du haut</translation>
    </message>
    <message>
        <source>Up node axis</source>
        <translation>Axe du nœud du haut</translation>
    </message>
    <message>
        <source>Up node control</source>
        <translation>Rôle du nœud du haut</translation>
    </message>
    <message>
        <source>Up used axis</source>
        <translation>Axe du haut utilisé</translation>
    </message>
    <message>
        <source>Upper tangent</source>
        <translation>Tangente haute</translation>
    </message>
    <message>
        <source>Use collision info</source>
        <translation>Utiliser les collisions</translation>
    </message>
    <message>
        <source>Use global</source>
        <translation>Utiliser la valeur globale</translation>
    </message>
    <message>
        <source>Use gravity node</source>
        <translation>Utiliser le nœud de gravité</translation>
    </message>
    <message>
        <source>Use initial offset</source>
        <translation>Utiliser le décalage initial</translation>
    </message>
    <message>
        <source>Use local transform</source>
        <translation>Utiliser la transformation locale</translation>
    </message>
    <message>
        <source>Use modified bone matrix</source>
        <translation>Utiliser la matrice modifiée</translation>
    </message>
    <message>
        <source>Use position</source>
        <translation>Utiliser la position</translation>
    </message>
    <message>
        <source>Use rotation</source>
        <translation>Utiliser la rotation</translation>
    </message>
    <message>
        <source>Use slide</source>
        <translation>Utiliser le glissement</translation>
    </message>
    <message>
        <source>Use swing</source>
        <translation>Utiliser l’oscillation</translation>
    </message>
    <message>
        <source>Use world as upnode</source>
        <translation>Le monde donne le haut</translation>
    </message>
    <message>
        <source>Using angle clamp</source>
        <translation>Limiter l’angle</translation>
    </message>
    <message>
        <source>Using angle weight</source>
        <translation>Pondérer par l’angle</translation>
    </message>
    <message>
        <source>Using distance weight</source>
        <translation>Pondérer par la distance</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Valeurs</translation>
    </message>
    <message>
        <source>Vertex</source>
        <translation>Sommet</translation>
    </message>
    <message>
        <source>Wagon</source>
        <translation>Chariot</translation>
    </message>
    <message>
        <source>Weaponref</source>
        <translation>Référence d’arme</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Poids</translation>
    </message>
    <message>
        <source>Weight factor</source>
        <translation>Facteur de poids</translation>
    </message>
    <message>
        <source>Weights</source>
        <translation>Poids</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Largeur</translation>
    </message>
    <message>
        <source>Wind factor</source>
        <translation>Facteur de vent</translation>
    </message>
    <message>
        <source>Wind random factor</source>
        <translation>Hasard du vent</translation>
    </message>
    <message>
        <source>Wind scale</source>
        <translation>Force du vent</translation>
    </message>
    <message>
        <source>World alignment</source>
        <translation>Aligné sur le monde</translation>
    </message>
    <message>
        <source>World to pelvis</source>
        <translation>Monde vers bassin</translation>
    </message>
    <message>
        <source>World to world</source>
        <translation>Monde vers monde</translation>
    </message>
    <message>
        <source>Wrinkle category</source>
        <translation>Catégorie de ride</translation>
    </message>
    <message>
        <source>Wrinkle factor</source>
        <translation>Facteur de ride</translation>
    </message>
    <message>
        <source>&amp;Garment</source>
        <translation>Vê&amp;tement</translation>
    </message>
    <message>
        <source>&amp;Panels</source>
        <translation>Pann&amp;eaux</translation>
    </message>
    <message>
        <source>%1 was taken from &quot;%2&quot;.</source>
        <translation>%1 a été retiré à «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>Keymap</source>
        <translation>Jeu de touches</translation>
    </message>
    <message>
        <source>Rigsmith&apos;s keys</source>
        <translation>Touches de Rigsmith</translation>
    </message>
    <message>
        <source>Blender&apos;s keys</source>
        <translation>Touches de Blender</translation>
    </message>
    <message>
        <source>New key</source>
        <translation>Nouvelle touche</translation>
    </message>
    <message>
        <source>No Key</source>
        <translation>Aucune touche</translation>
    </message>
    <message>
        <source>Reset All</source>
        <translation>Tout rétablir</translation>
    </message>
    <message>
        <source>Click a command, and then press its new key.</source>
        <translation>Cliquez sur une commande, puis appuyez sur sa nouvelle touche.</translation>
    </message>
    <message>
        <source>%1 swings along its +%4, but its child %2 lies %3° off that axis.</source>
        <translation>%1 oscille le long de son +%4, mais son enfant %2 s’écarte de %3° de cet axe.</translation>
    </message>
    <message>
        <source>This is a file, and not a folder.</source>
        <translation>C’est un fichier, et non un dossier.</translation>
    </message>
    <message>
        <source>The folder cannot be made. Choose another place.</source>
        <translation>Le dossier ne peut pas être créé. Choisissez un autre emplacement.</translation>
    </message>
    <message>
        <source>%1 has no known way for chains to collide, since only BallJoints do.</source>
        <translation>%1 n’a aucun moyen connu de faire entrer les chaînes en collision, car seuls les BallJoints le font.</translation>
    </message>
    <message>
        <source>The file has no BallJoint to collide. Make a chain or a ring first.</source>
        <translation>Le fichier n’a aucun BallJoint pour la collision. Créez d’abord une chaîne ou un anneau.</translation>
    </message>
    <message>
        <source>No part of a body is within the chains&apos; reach, so there are no capsules yet.</source>
        <translation>Aucune partie d’un corps n’est à portée des chaînes&#xa0;: il n’y a donc pas encore de capsules.</translation>
    </message>
    <message>
        <source>There is no body mesh, so the limbs were taken to be of average thickness.</source>
        <translation>Il n’y a pas de maillage de corps&#xa0;: les membres ont été supposés d’épaisseur moyenne.</translation>
    </message>
    <message>
        <source>No base skeleton is loaded, so the capsules are on the bones of a stand-in.</source>
        <translation>Aucun squelette de base n’est chargé&#xa0;: les capsules sont donc sur les os d’un bipède de substitution.</translation>
    </message>
    <message>
        <source>The body must be a mesh that is skinned to a biped&apos;s bones, so that it can move.</source>
        <translation>Le corps doit être un maillage skinné sur les os d’un bipède, pour pouvoir bouger.</translation>
    </message>
    <message>
        <source>A ring of %1 chains of %2 links under %3.</source>
        <translation>Un anneau de %1 chaînes de %2 maillons sous %3.</translation>
    </message>
    <message>
        <source>With the ring the character has %1 bones, and the game allows %2. Use fewer chains or links.</source>
        <translation>Avec l’anneau, le personnage a %1 os, et le jeu en permet %2. Utilisez moins de chaînes ou de maillons.</translation>
    </message>
    <message>
        <source>Reflex3 Physics that swings outward only, since it has no known collision. How it moves in the preview is our approximation.</source>
        <translation>Du Physics Reflex3 qui n’oscille que vers l’extérieur, faute de collision connue. Son mouvement dans l’aperçu est notre approximation.</translation>
    </message>
    <message>
        <source>Hinges whose limits follow the legs, since the game has no BallJoints.</source>
        <translation>Des Hinges dont les limites suivent les jambes, car le jeu n’a pas de BallJoints.</translation>
    </message>
    <message>
        <source>BallJoints that collide with %1 capsules. How they collide in the preview is our approximation.</source>
        <translation>Des BallJoints en collision avec %1 capsules. Leur collision dans l’aperçu est notre approximation.</translation>
    </message>
    <message>
        <source>Rigid</source>
        <translation>Rigide</translation>
    </message>
    <message>
        <source>The garment is %1 m from the body at its nearest. Model it on the body, and export both in the same unit and axes.</source>
        <translation>Au plus près, le vêtement est à %1 m du corps. Modélisez-le sur le corps, et exportez les deux avec la même unité et les mêmes axes.</translation>
    </message>
    <message>
        <source>%1% of the garment is inside the body at rest. Make it larger, and check that the body&apos;s file does not hold the garment or other clothes too.</source>
        <translation>%1 % du vêtement est dans le corps au repos. Agrandissez-le, et vérifiez que le fichier du corps ne contient pas aussi le vêtement ou d’autres habits.</translation>
    </message>
    <message>
        <source>%1% of the garment is inside the body at rest, which physics cannot mend.</source>
        <translation>%1 % du vêtement est dans le corps au repos, ce que la physique ne peut pas corriger.</translation>
    </message>
    <message>
        <source>The garment is in %1 loose pieces. Each follows the chains that are nearest to it.</source>
        <translation>Le vêtement est en %1 morceaux séparés. Chacun suit les chaînes les plus proches.</translation>
    </message>
    <message>
        <source>The base skeleton has no hips and chest to hang a garment on. Choose a whole character&apos;s.</source>
        <translation>Le squelette de base n’a ni hanches ni poitrine où accrocher un vêtement. Choisissez celui d’un personnage entier.</translation>
    </message>
    <message>
        <source>Nothing of the garment hangs below the hips, and it is no cape. Dress is for skirts, coats and capes; for anything else, draw a chain and use Weights.</source>
        <translation>Rien du vêtement ne pend sous les hanches, et ce n’est pas une cape. Habiller sert aux jupes, manteaux et capes&#xa0;; pour le reste, dessinez une chaîne et utilisez Poids.</translation>
    </message>
    <message>
        <source>Import the LiteRagdoll and the BallJointCommonData file as new objects, with the IDs above.</source>
        <translation>Importez les fichiers LiteRagdoll et BallJointCommonData comme nouveaux objets, avec les ID ci-dessus.</translation>
    </message>
    <message>
        <source>Import addon.xml as a skeleton, and put its ID into the outfit&apos;s table, in the cell of an add-on that you can do without. Do not add a column.</source>
        <translation>Importez addon.xml comme squelette, et mettez son ID dans la table de la tenue, dans la case d’une extension dont vous pouvez vous passer. N’ajoutez pas de colonne.</translation>
    </message>
    <message>
        <source>Put the new objects into every data file that holds a copy of that table.</source>
        <translation>Mettez les nouveaux objets dans chaque fichier de données qui contient une copie de cette table.</translation>
    </message>
    <message>
        <source>Import mesh.glb over the outfit&apos;s mesh, with the base and the add-on loaded. Each of its materials must be named by the game&apos;s Material ID.</source>
        <translation>Importez mesh.glb à la place du maillage de la tenue, la base et l’extension étant chargées. Chacun de ses matériaux doit porter pour nom le Material ID du jeu.</translation>
    </message>
    <message>
        <source>Made by Rigsmith for %1. All figures are from its preview; nothing here has been seen in a game.</source>
        <translation>Créé par Rigsmith pour %1. Tous les chiffres viennent de son aperçu&#xa0;; rien ici n’a été vu dans un jeu.</translation>
    </message>
    <message>
        <source>Guessed or missed</source>
        <translation>Deviné ou manqué</translation>
    </message>
    <message>
        <source>What was made</source>
        <translation>Ce qui a été créé</translation>
    </message>
    <message>
        <source>IDs</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Left to do in the toolkit, as one modder reports it</source>
        <translation>Reste à faire dans le toolkit, d’après le récit d’un moddeur</translation>
    </message>
    <message>
        <source>This file is an input, and would be lost. Write to another folder.</source>
        <translation>Ce fichier est une entrée, et serait perdu. Écrivez dans un autre dossier.</translation>
    </message>
    <message>
        <source>The file has no bone %1, so that leg pushes no hinge.</source>
        <translation>Le fichier n’a pas d’os %1&#xa0;: cette jambe ne pousse donc aucune charnière.</translation>
    </message>
    <message>
        <source>The game was taken to be %1, from the base skeleton&apos;s fields.</source>
        <translation>Le jeu a été supposé être %1, d’après les champs du squelette de base.</translation>
    </message>
    <message>
        <source>%1: at rest it hangs within %2 mm of its modelled shape. In the run its ends are on average %3 of its length from where they hang.</source>
        <translation>%1&#xa0;: au repos, il pend à moins de %2 mm de sa forme modélisée. En course, ses extrémités sont en moyenne à %3 de sa longueur de leur place au repos.</translation>
    </message>
    <message>
        <source>%1: up to %2 of its weight is on the thighs, and behind the knees up to %3 on the shins.</source>
        <translation>%1&#xa0;: jusqu’à %2 de son poids est sur les cuisses et, derrière les genoux, jusqu’à %3 sur les tibias.</translation>
    </message>
    <message>
        <source>%1 hangs up to %2 mm from its modelled shape at rest.</source>
        <translation>Au repos, %1 pend jusqu’à %2 mm de sa forme modélisée.</translation>
    </message>
    <message>
        <source>%1 flies up in the run, by %2 of its length. Try a calmer setting.</source>
        <translation>%1 s’envole en course, de %2 de sa longueur. Essayez un réglage plus calme.</translation>
    </message>
    <message>
        <source>Clipping: the mean share of the vertices that are over 5 mm deeper in the body than they were modelled.</source>
        <translation>Traversées&#xa0;: part moyenne des sommets enfoncés dans le corps de plus de 5 mm au-delà de leur place modélisée.</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Maintenant</translation>
    </message>
    <message>
        <source>Deepest</source>
        <translation>Au plus</translation>
    </message>
    <message>
        <source>The physics clips more than rigid cloth would: %1 of the vertices.</source>
        <translation>La physique traverse plus que ne le ferait un tissu rigide&#xa0;: %1 des sommets.</translation>
    </message>
    <message>
        <source>%1 of the rigid clipping is left, where the aim was %2.</source>
        <translation>Il reste %1 des traversées du tissu rigide, pour un objectif de %2.</translation>
    </message>
    <message>
        <source>It is worst in %1, at %2 s, near %3.</source>
        <translation>Le pire est dans %1, à %2 s, près de %3.</translation>
    </message>
    <message>
        <source>A ring has 2 to %1 chains of 1 to %2 links.</source>
        <translation>Un anneau compte de 2 à %1 chaînes de 1 à %2 maillons.</translation>
    </message>
    <message>
        <source>A ring needs a radius, a length of 1 cm or more, and a flare of at most 90°.</source>
        <translation>Un anneau demande un rayon, une longueur d’au moins 1 cm et un évasement d’au plus 90°.</translation>
    </message>
    <message>
        <source>The garment hangs in %1 loose pieces, which are more than the chains, so neighbours share a chain.</source>
        <translation>Le vêtement pend en %1 morceaux séparés, plus qu’il n’y a de chaînes&#xa0;: les voisins partagent donc une chaîne.</translation>
    </message>
    <message>
        <source>The garment hangs in %1 panels, and each has chains of its own.</source>
        <translation>Le vêtement pend en %1 pans, et chacun a ses propres chaînes.</translation>
    </message>
    <message>
        <source>Nothing of the garment hangs around the bone, so no ring fits. Check that it is modelled on the body, and in the same unit.</source>
        <translation>Rien du vêtement ne pend autour de l’os&#xa0;: aucun anneau ne convient. Vérifiez qu’il est modélisé sur le corps, et dans la même unité.</translation>
    </message>
    <message>
        <source>Only %1 of the %2 chains found cloth to lie on.</source>
        <translation>Seules %1 des %2 chaînes ont trouvé du tissu où se poser.</translation>
    </message>
    <message>
        <source>%1 is the constraint&apos;s type, and each type has other fields. Add a constraint of the other type, and remove this one.</source>
        <translation>%1 est le type de la contrainte, et chaque type a ses propres champs. Ajoutez une contrainte de l’autre type et supprimez celle-ci.</translation>
    </message>
    <message>
        <source>A VRM&apos;s toon shading and expressions are not kept.</source>
        <translation>L’ombrage toon et les expressions d’un VRM ne sont pas conservés.</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>oui</translation>
    </message>
    <message>
        <source>no</source>
        <translation>non</translation>
    </message>
    <message>
        <source>Title: %1</source>
        <translation>Titre&#xa0;: %1</translation>
    </message>
    <message>
        <source>Made by: %1</source>
        <translation>Auteur&#xa0;: %1</translation>
    </message>
    <message>
        <source>Copyright: %1</source>
        <translation>Droits d’auteur&#xa0;: %1</translation>
    </message>
    <message>
        <source>Based on: %1</source>
        <translation>D’après&#xa0;: %1</translation>
    </message>
    <message>
        <source>Licence: %1</source>
        <translation>Licence&#xa0;: %1</translation>
    </message>
    <message>
        <source>Who may use it: %1</source>
        <translation>Qui peut l’utiliser&#xa0;: %1</translation>
    </message>
    <message>
        <source>Changing it: %1</source>
        <translation>Modification&#xa0;: %1</translation>
    </message>
    <message>
        <source>Passing it on: %1</source>
        <translation>Redistribution&#xa0;: %1</translation>
    </message>
    <message>
        <source>Credit: %1</source>
        <translation>Mention de l’auteur&#xa0;: %1</translation>
    </message>
    <message>
        <source>Commercial use: %1</source>
        <translation>Usage commercial&#xa0;: %1</translation>
    </message>
    <message>
        <source>Violent use: %1</source>
        <translation>Usage violent&#xa0;: %1</translation>
    </message>
    <message>
        <source>Sexual use: %1</source>
        <translation>Usage sexuel&#xa0;: %1</translation>
    </message>
    <message>
        <source>Political or religious use: %1</source>
        <translation>Usage politique ou religieux&#xa0;: %1</translation>
    </message>
    <message>
        <source>Antisocial or hateful use: %1</source>
        <translation>Usage antisocial ou haineux&#xa0;: %1</translation>
    </message>
    <message>
        <source>Further terms: %1</source>
        <translation>Autres conditions&#xa0;: %1</translation>
    </message>
    <message>
        <source>In the VRM&apos;s %1, the index %2 is out of range: there are %3 to choose from. Export the file again.</source>
        <translation>Dans %1 du VRM, l’indice %2 est hors limites&#xa0;: il y a %3 éléments. Exportez à nouveau le fichier.</translation>
    </message>
    <message>
        <source>The VRM has more than %1 entries in its %2. Remove some, and export it again.</source>
        <translation>Le VRM a plus de %1 entrées dans %2. Retirez-en, puis exportez-le à nouveau.</translation>
    </message>
    <message>
        <source>Entries of its physics that name no node of the scene, or one that already swings, are left out: %1 in all.</source>
        <translation>Les entrées de sa physique qui ne désignent aucun nœud de la scène, ou un nœud qui oscille déjà, sont omises&#xa0;: %1 en tout.</translation>
    </message>
    <message>
        <source>The model states these credits and terms, which are yours to judge: %1</source>
        <translation>Le modèle indique ces crédits et conditions, qu’il vous revient de juger&#xa0;: %1</translation>
    </message>
    <message>
        <source>The format has no kind %1 of these.</source>
        <translation>Le format n’en a pas de type %1.</translation>
    </message>
    <message>
        <source>It takes %1 corners, which are not whole triangles among the %2 that are left.</source>
        <translation>Il prend %1 coins, qui ne forment pas des triangles entiers parmi les %2 restants.</translation>
    </message>
    <message>
        <source>vertices</source>
        <translation>sommets</translation>
    </message>
    <message>
        <source>triangle corners</source>
        <translation>coins de triangles</translation>
    </message>
    <message>
        <source>Their count is not a multiple of 3.</source>
        <translation>Leur nombre n’est pas un multiple de 3.</translation>
    </message>
    <message>
        <source>textures</source>
        <translation>textures</translation>
    </message>
    <message>
        <source>materials</source>
        <translation>matériaux</translation>
    </message>
    <message>
        <source>They leave %1 triangle corners without a material.</source>
        <translation>Ils laissent %1 coins de triangles sans matériau.</translation>
    </message>
    <message>
        <source>Vertex %1 is weighted to bone %2, which is out of range: there are %3.</source>
        <translation>Le sommet %1 est pondéré sur l’os %2, qui est hors limites&#xa0;: il y en a %3.</translation>
    </message>
    <message>
        <source>The parents of %1 form a loop.</source>
        <translation>Les parents de %1 forment une boucle.</translation>
    </message>
    <message>
        <source>bones</source>
        <translation>os</translation>
    </message>
    <message>
        <source>morphs</source>
        <translation>morphs</translation>
    </message>
    <message>
        <source>display frames</source>
        <translation>cadres d’affichage</translation>
    </message>
    <message>
        <source>rigid bodies</source>
        <translation>corps rigides</translation>
    </message>
    <message>
        <source>joints of rigid bodies</source>
        <translation>liaisons des corps rigides</translation>
    </message>
    <message>
        <source>header</source>
        <translation>en-tête</translation>
    </message>
    <message>
        <source>This is no PMX file: it does not start with those letters. Save it as PMX 2.0.</source>
        <translation>Ce n’est pas un fichier PMX&#xa0;: il ne commence pas par ces lettres. Enregistrez-le en PMX 2.0.</translation>
    </message>
    <message>
        <source>This is PMX %1, and only 2.0 and 2.1 can be read. Save it as PMX 2.0.</source>
        <translation>Ceci est du PMX %1, et seuls 2.0 et 2.1 sont lisibles. Enregistrez-le en PMX 2.0.</translation>
    </message>
    <message>
        <source>Its encoding or the size of its indices is none that the format has.</source>
        <translation>Son codage ou la taille de ses indices n’existe pas dans ce format.</translation>
    </message>
    <message>
        <source>%1, number %2 of %3</source>
        <translation>%1, numéro %2 sur %3</translation>
    </message>
    <message>
        <source>The PMX is damaged at byte %1 (%2). %3 Get the file again, or save it again from its editor.</source>
        <translation>Le PMX est endommagé à l’octet %1 (%2). %3 Procurez-vous à nouveau le fichier, ou réenregistrez-le depuis son éditeur.</translation>
    </message>
    <message>
        <source>The file is cut short.</source>
        <translation>Le fichier est tronqué.</translation>
    </message>
    <message>
        <source>A count of %1 does not fit the %2 bytes that are left: it is wrong, or the file is cut short.</source>
        <translation>Un nombre de %1 ne tient pas dans les %2 octets restants&#xa0;: il est faux, ou le fichier est tronqué.</translation>
    </message>
    <message>
        <source>The PMX has too many %1: %2, where %3 can be read. Remove some in its editor.</source>
        <translation>Le PMX dépasse une limite (%1)&#xa0;: %2, pour %3 lisibles. Retirez-en dans son éditeur.</translation>
    </message>
    <message>
        <source>The index %1 is out of range: there are %2 to choose from.</source>
        <translation>L’indice %1 est hors limites&#xa0;: il y a %2 éléments.</translation>
    </message>
    <message>
        <source>Of its physics, ballast and other bodies that swing no bone (%1) and joints that tie strands together (%2) are left out.</source>
        <translation>De sa physique sont omis les lests et autres corps qui n’animent aucun os (%1) et les liaisons entre mèches (%2).</translation>
    </message>
    <message>
        <source>Its soft bodies are left out.</source>
        <translation>Ses corps souples sont omis.</translation>
    </message>
    <message>
        <source>A PMX&apos;s toon shading, sphere maps, outlines, morphs and IK are not kept.</source>
        <translation>L’ombrage toon, les textures sphériques, les contours, les morphs et l’IK d’un PMX ne sont pas conservés.</translation>
    </message>
    <message>
        <source>Bones that only copy another bone were put under it: %1.</source>
        <translation>Les os qui ne font que copier un autre os ont été placés sous celui-ci&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Its physics hold a number that is not finite, and are left out.</source>
        <translation>Sa physique contient un nombre non fini, et est omise.</translation>
    </message>
    <message>
        <source>The toolkit finds a material by the game&apos;s Material ID, and these have none yet: %1.</source>
        <translation>Le toolkit trouve un matériau par son ID dans le jeu, et ceux-ci n’en ont pas encore&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Only the first UV set is kept of: %1.</source>
        <translation>Seul le premier jeu d’UV est conservé pour&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Vertex colours are made white in: %1.</source>
        <translation>Les couleurs de sommets sont mises en blanc dans&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Textures are left out, since the toolkit imports them by themselves: %1.</source>
        <translation>Les textures sont omises, car le toolkit les importe séparément&#xa0;: %1.</translation>
    </message>
    <message>
        <source>This form of GLB is reported for Unity, Syndicate and Odyssey. Whether it suits %1 is unknown.</source>
        <translation>Cette forme de GLB est attestée pour Unity, Syndicate et Odyssey. On ignore si elle convient à %1.</translation>
    </message>
    <message>
        <source>The meshes use %1 bones with their ancestors, and the game takes %2 in one mesh. Use fewer chains or links, or hide some meshes and export them by themselves.</source>
        <translation>Les maillages utilisent %1 os avec leurs ancêtres, et le jeu en accepte %2 par maillage. Réduisez les chaînes ou les maillons, ou masquez des maillages et exportez-les à part.</translation>
    </message>
    <message>
        <source>There are no UVs in %1, so a texture would show as one colour. Unwrap it in your modelling program.</source>
        <translation>%1 n’a pas d’UV&#xa0;: une texture n’y montrerait qu’une couleur. Dépliez-le dans votre logiciel de modélisation.</translation>
    </message>
    <message>
        <source>Some normals or tangents of %1 are zero or not numbers, which would stop the toolkit. The export for the toolkit replaces them.</source>
        <translation>Des normales ou tangentes de %1 sont nulles ou ne sont pas des nombres, ce qui arrêterait le toolkit. L’export pour le toolkit les remplace.</translation>
    </message>
    <message>
        <source>The toolkit&apos;s GLB is a mesh on its bones, and there is no mesh. Add one first.</source>
        <translation>Le GLB du toolkit est un maillage sur ses os, et il n’y a pas de maillage. Ajoutez-en un d’abord.</translation>
    </message>
    <message>
        <source>The overall scale must be from %1 to %2.</source>
        <translation>L’échelle globale doit être comprise entre %1 et %2.</translation>
    </message>
    <message>
        <source>The shoulder width must be from %1 to %2.</source>
        <translation>La largeur des épaules doit être comprise entre %1 et %2.</translation>
    </message>
    <message>
        <source>The heel height must be from %1 to %2 metres.</source>
        <translation>La hauteur des talons doit être comprise entre %1 et %2 mètres.</translation>
    </message>
    <message>
        <source>The base has no two arms and two legs. Choose the skeleton of a whole character.</source>
        <translation>La base n’a pas deux bras et deux jambes. Choisissez le squelette d’un personnage entier.</translation>
    </message>
    <message>
        <source>This model is no biped: no two arms and two legs were found among its joints. If it has them, pair them in the bone map.</source>
        <translation>Ce modèle n’est pas un bipède&#xa0;: deux bras et deux jambes n’ont pas été trouvés parmi ses articulations. S’il en a, associez-les dans la correspondance des os.</translation>
    </message>
    <message>
        <source>This model is no whole biped. No joint was found for: %1. If it has them, pair them in the bone map.</source>
        <translation>Ce modèle n’est pas un bipède complet. Aucune articulation n’a été trouvée pour&#xa0;: %1. S’il en a, associez-les dans la correspondance des os.</translation>
    </message>
    <message>
        <source>This model does not stand on two legs. Export it in a T-pose or an A-pose, or correct the bone map.</source>
        <translation>Ce modèle ne se tient pas sur deux jambes. Exportez-le en pose T ou en pose A, ou corrigez la correspondance des os.</translation>
    </message>
    <message>
        <source>The model&apos;s trunk does not lie like the game&apos;s. Correct the bone map.</source>
        <translation>Le tronc du modèle n’est pas disposé comme celui du jeu. Corrigez la correspondance des os.</translation>
    </message>
    <message>
        <source>The trunk and head were scaled by %1. Their joints lie within %2 cm of the game&apos;s.</source>
        <translation>Le tronc et la tête ont été mis à l’échelle %1. Leurs articulations sont à %2 cm au plus de celles du jeu.</translation>
    </message>
    <message>
        <source>At that scale, the arms were made %1% and the legs %2% of their length.</source>
        <translation>À cette échelle, les bras ont été portés à %1 % et les jambes à %2 % de leur longueur.</translation>
    </message>
    <message>
        <source>The feet were raised by %1 cm, to stand on the ground.</source>
        <translation>Les pieds ont été relevés de %1 cm pour reposer sur le sol.</translation>
    </message>
    <message>
        <source>The feet were lowered by %1 cm, to stand on the ground.</source>
        <translation>Les pieds ont été abaissés de %1 cm pour reposer sur le sol.</translation>
    </message>
    <message>
        <source>%1 got the weights of %2.</source>
        <translation>%1 a reçu les poids de %2.</translation>
    </message>
    <message>
        <source>%1 shares the weights of %2, by height.</source>
        <translation>%1 partage les poids de %2, selon la hauteur.</translation>
    </message>
    <message>
        <source>List the input&apos;s keys, with commas between them.</source>
        <translation>Énumérez les clés de l’entrée, séparées par des virgules.</translation>
    </message>
    <message>
        <source>A range is two numbers, the lower first, such as 0 .. 1.</source>
        <translation>Une plage est faite de deux nombres, le plus petit d’abord, comme 0 .. 1.</translation>
    </message>
    <message>
        <source>There is an input &quot;%1&quot; already.</source>
        <translation>Il y a déjà une entrée «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is used by &quot;%2&quot;. Change that first.</source>
        <translation>«&#xa0;%1&#xa0;» sert à «&#xa0;%2&#xa0;». Changez cela d’abord.</translation>
    </message>
    <message>
        <source>First add an input for it to set.</source>
        <translation>Ajoutez d’abord une entrée à régler.</translation>
    </message>
    <message>
        <source>The state has that modifier already.</source>
        <translation>L’état a déjà ce modificateur.</translation>
    </message>
    <message>
        <source>View %1</source>
        <translation>Vue %1</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Priorité</translation>
    </message>
    <message>
        <source>Inputs of higher priority filter the states first.</source>
        <translation>Les entrées de plus haute priorité filtrent les états en premier.</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>It goes back to its default once the state that it asks for is reached.</source>
        <translation>Elle revient à sa valeur par défaut une fois l’état demandé atteint.</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Délai</translation>
    </message>
    <message>
        <source>How long the state plays before the input is set.</source>
        <translation>Durée de l’état avant que l’entrée soit réglée.</translation>
    </message>
    <message>
        <source>Restore on leaving</source>
        <translation>Rétablir en sortant</translation>
    </message>
    <message>
        <source>The input gets its former value back when the state is left.</source>
        <translation>L’entrée retrouve son ancienne valeur à la sortie de l’état.</translation>
    </message>
    <message>
        <source>How much of the animation is added.</source>
        <translation>La part de l’animation qui est ajoutée.</translation>
    </message>
    <message>
        <source>Fade-out time</source>
        <translation>Durée du fondu de sortie</translation>
    </message>
    <message>
        <source>How long its animation takes to fade out.</source>
        <translation>Le temps que met son animation à disparaître.</translation>
    </message>
    <message>
        <source>Play mode</source>
        <translation>Mode de lecture</translation>
    </message>
    <message>
        <source>0 plays the animation once, and any other number loops it.</source>
        <translation>0 joue l’animation une fois, tout autre nombre la joue en boucle.</translation>
    </message>
    <message>
        <source>Fade out on leaving</source>
        <translation>Fondu en sortant</translation>
    </message>
    <message>
        <source>Without this it plays on after the state is left.</source>
        <translation>Sinon, elle continue après la sortie de l’état.</translation>
    </message>
    <message>
        <source>There is no mesh or material %1. There are: %2.</source>
        <translation>Il n’y a ni maillage ni matériau %1. Il y a&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The file has no springs or rigid bodies to take. Choose a VRM or PMX that has them.</source>
        <translation>Le fichier n’a ni ressorts ni corps rigides à reprendre. Choisissez un VRM ou un PMX qui en a.</translation>
    </message>
    <message>
        <source>None of the joints that swing in this file has its name in the model. Choose a file of the same character.</source>
        <translation>Aucune articulation oscillante de ce fichier n’a son nom dans le modèle. Choisissez un fichier du même personnage.</translation>
    </message>
    <message>
        <source>These joints swing in the physics file, and are not in the model: %1.</source>
        <translation>Ces articulations oscillent dans le fichier de physique, et manquent au modèle&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Hair</source>
        <translation>Cheveux</translation>
    </message>
    <message>
        <source>Fringe</source>
        <translation>Frange</translation>
    </message>
    <message>
        <source>Skirt</source>
        <translation>Jupe</translation>
    </message>
    <message>
        <source>Cloak</source>
        <translation>Cape</translation>
    </message>
    <message>
        <source>Tail</source>
        <translation>Queue</translation>
    </message>
    <message>
        <source>Ears</source>
        <translation>Oreilles</translation>
    </message>
    <message>
        <source>Sleeves</source>
        <translation>Manches</translation>
    </message>
    <message>
        <source>Breast</source>
        <translation>Poitrine</translation>
    </message>
    <message>
        <source>Accessory</source>
        <translation>Accessoire</translation>
    </message>
    <message>
        <source>It moves no vertex.</source>
        <translation>Elle ne déplace aucun sommet.</translation>
    </message>
    <message>
        <source>The model&apos;s own physics leave it still.</source>
        <translation>La physique du modèle la laisse immobile.</translation>
    </message>
    <message>
        <source>Neither its name nor its shape is that of something loose.</source>
        <translation>Ni son nom ni sa forme n’évoquent une partie libre.</translation>
    </message>
    <message>
        <source>Its kind was guessed from where it hangs.</source>
        <translation>Son type est déduit de son emplacement.</translation>
    </message>
    <message>
        <source>%1 stays still, since %2 is no swinging chain that it could follow.</source>
        <translation>%1 reste immobile, car %2 n’est pas une chaîne oscillante qu’elle puisse suivre.</translation>
    </message>
    <message>
        <source>Settings were made for chains that the model no longer has: %1.</source>
        <translation>Des réglages visent des chaînes que le modèle n’a plus&#xa0;: %1.</translation>
    </message>
    <message>
        <source>%1, with %2</source>
        <translation>%1, avec %2</translation>
    </message>
    <message>
        <source>%1 (%2 of %3)</source>
        <translation>%1 (%2 sur %3)</translation>
    </message>
    <message>
        <source>To stay within 255 bones, these chains keep only some of their links: %1.</source>
        <translation>Pour ne pas dépasser 255 os, ces chaînes ne gardent qu’une partie de leurs maillons&#xa0;: %1.</translation>
    </message>
    <message>
        <source>To stay within 255 bones, these chains do not swing: %1.</source>
        <translation>Pour ne pas dépasser 255 os, ces chaînes ne se balancent pas&#xa0;: %1.</translation>
    </message>
    <message>
        <source>These joints swing in the model, but the game&apos;s animations move them here: %1.</source>
        <translation>Ces articulations oscillent dans le modèle, mais les animations du jeu les déplacent ici&#xa0;: %1.</translation>
    </message>
    <message>
        <source>These joints do not swing, being parts of the face, helpers of a limb or the roots of chains: %1.</source>
        <translation>Ces articulations n’oscillent pas, car ce sont des parties du visage, des auxiliaires d’un membre ou des racines de chaînes&#xa0;: %1.</translation>
    </message>
    <message>
        <source>it has no bone of the game to point at</source>
        <translation>il n’a aucun os du jeu à viser</translation>
    </message>
    <message>
        <source>that joint has no bone in the game</source>
        <translation>cette articulation n’a pas d’os dans le jeu</translation>
    </message>
    <message>
        <source>no modifier does the like</source>
        <translation>aucun modificateur ne fait l’équivalent</translation>
    </message>
    <message>
        <source>the game&apos;s animations move that bone</source>
        <translation>les animations du jeu déplacent cet os</translation>
    </message>
    <message>
        <source>it is part of a chain</source>
        <translation>il fait partie d’une chaîne</translation>
    </message>
    <message>
        <source>there is no bone left for it</source>
        <translation>il ne reste aucun os pour lui</translation>
    </message>
    <message>
        <source>this game lacks the modifier for it</source>
        <translation>ce jeu n’a pas le modificateur voulu</translation>
    </message>
    <message>
        <source>%1 copies %2, which got its weights.</source>
        <translation>%1 copie %2, qui a reçu ses poids.</translation>
    </message>
    <message>
        <source>%1 no longer follows %2: %3.</source>
        <translation>%1 ne suit plus %2&#xa0;: %3.</translation>
    </message>
    <message>
        <source>%1 follows %2 through a %3 on %4.</source>
        <translation>%1 suit %2 grâce à un %3 sur %4.</translation>
    </message>
    <message>
        <source>Chains:</source>
        <translation>Chaînes&#xa0;:</translation>
    </message>
    <message>
        <source>Node constraints and append bones:</source>
        <translation>Contraintes de nœud et os asservis&#xa0;:</translation>
    </message>
    <message>
        <source>Weights that were moved:</source>
        <translation>Poids déplacés&#xa0;:</translation>
    </message>
    <message>
        <source>The terms that the model states, which are yours to judge:</source>
        <translation>Conditions indiquées par le modèle, dont vous êtes juge&#xa0;:</translation>
    </message>
    <message>
        <source>swings as %1, with liveliness %2</source>
        <translation>se balance sous les noms %1, avec une vivacité de %2</translation>
    </message>
    <message>
        <source>follows %1</source>
        <translation>suit %1</translation>
    </message>
    <message>
        <source>does not swing</source>
        <translation>ne se balance pas</translation>
    </message>
    <message>
        <source>Reflex3 Physics, which has no known collision. How it moves in the preview is our approximation.</source>
        <translation>Physique Reflex3, sans collision connue. Son mouvement dans l’aperçu est notre approximation.</translation>
    </message>
    <message>
        <source>Hinges, since the game has no BallJoints.</source>
        <translation>Des Hinges, car le jeu n’a pas de BallJoints.</translation>
    </message>
    <message>
        <source>The mesh has %1 triangles, and uses %2 of the 255 bones that it may.</source>
        <translation>Le maillage a %1 triangles et utilise %2 des 255 os permis.</translation>
    </message>
    <message>
        <source>The add-on has %1 new bones. Of the %2 chains that were found, %3 swing.</source>
        <translation>L’extension a %1 nouveaux os. Sur les %2 chaînes trouvées, %3 se balancent.</translation>
    </message>
    <message>
        <source>These joints have no spring, so they hold the model&apos;s shape but not the rhythm of its own physics.</source>
        <translation>Ces articulations n’ont pas de ressort&#xa0;: elles gardent la forme du modèle, mais pas le rythme de sa propre physique.</translation>
    </message>
    <message>
        <source>The soles are within %1 cm of the ground.</source>
        <translation>Les semelles sont à %1 cm au plus du sol.</translation>
    </message>
    <message>
        <source>At rest, %1% of the loose vertices are within 3 cm of their modelled places.</source>
        <translation>Au repos, %1 % des sommets mobiles sont à 3 cm au plus de leur position modélisée.</translation>
    </message>
    <message>
        <source>A capsule needs a place, a radius above 0 and a length of 0 or more.</source>
        <translation>Une capsule demande une position, un rayon supérieur à 0 et une longueur d’au moins 0.</translation>
    </message>
    <message>
        <source>This file has no list of capsules. They belong in a LiteRagdoll file.</source>
        <translation>Ce fichier n’a pas de liste de capsules. Elles vont dans un fichier LiteRagdoll.</translation>
    </message>
    <message>
        <source>That capsule is no longer in the file.</source>
        <translation>Cette capsule n’est plus dans le fichier.</translation>
    </message>
    <message>
        <source>The character has no bone %1. Add the base skeleton to the scene.</source>
        <translation>Le personnage n’a pas d’os %1. Ajoutez le squelette de base à la scène.</translation>
    </message>
    <message>
        <source>The character has no bone %1 to carry the mirror image.</source>
        <translation>Le personnage n’a pas d’os %1 pour porter le symétrique.</translation>
    </message>
    <message>
        <source>The capsule lies on the middle plane, so there is nothing to mirror.</source>
        <translation>La capsule est sur le plan médian&#xa0;: il n’y a rien à symétriser.</translation>
    </message>
    <message>
        <source>%1 has no BallJoints, and only those collide with capsules.</source>
        <translation>%1 n’a pas de BallJoints, et eux seuls heurtent les capsules.</translation>
    </message>
    <message>
        <source>The file has no BallJoints, and only those collide. Make a ring or a chain first.</source>
        <translation>Le fichier n’a pas de BallJoints, et eux seuls ont des collisions. Créez d’abord un anneau ou une chaîne.</translation>
    </message>
    <message>
        <source>Ponytail</source>
        <translation>Queue de cheval</translation>
    </message>
    <message>
        <source>Pouch</source>
        <translation>Sacoche</translation>
    </message>
    <message>
        <source>This cloth has no list for faces of %1 corners.</source>
        <translation>Ce tissu n’a pas de liste pour les faces à %1 coins.</translation>
    </message>
    <message>
        <source>The cloth had that face, so it was removed.</source>
        <translation>Le tissu avait cette face&#xa0;: elle a été supprimée.</translation>
    </message>
    <message>
        <source>This pose has no Position and Rotation to set.</source>
        <translation>Cette pose n’a pas de Position ni de Rotation à régler.</translation>
    </message>
    <message>
        <source>%1 uses Reflex3 Physics, and the file has no BallJoints to convert.</source>
        <translation>%1 utilise Physics Reflex3, et le fichier n’a aucun BallJoint à convertir.</translation>
    </message>
    <message>
        <source>%1 uses BallJoints, and the file has no swinging Reflex3 Physics to convert.</source>
        <translation>%1 utilise des BallJoints, et le fichier n’a aucun Physics Reflex3 oscillant à convertir.</translation>
    </message>
    <message>
        <source>Links converted: %1. The two kinds of physics move differently, so check them in the preview, or use Tune.</source>
        <translation>Maillons convertis&#xa0;: %1. Les deux physiques ne bougent pas de la même façon&#xa0;: vérifiez-les dans l’aperçu, ou utilisez Régler.</translation>
    </message>
    <message>
        <source>%1 (%2 in all: %3)</source>
        <translation>%1 (%2 en tout&#xa0;: %3)</translation>
    </message>
    <message>
        <source>Collision is lost, with CommonData&apos;s gravity: Reflex3 Physics has none that is known.</source>
        <translation>La collision est perdue, ainsi que la gravité de CommonData&#xa0;: Physics Reflex3 n’en a pas de connue.</translation>
    </message>
    <message>
        <source>Air friction is lost, so the link no longer trails a running character.</source>
        <translation>Le frottement de l’air est perdu&#xa0;: le maillon ne traîne plus derrière un personnage qui court.</translation>
    </message>
    <message>
        <source>Gravity now pulls straight down, in place of its own direction.</source>
        <translation>La gravité tire désormais droit vers le bas, et non dans sa propre direction.</translation>
    </message>
    <message>
        <source>Friction and wind are lost: this game&apos;s Physics has no known field for them.</source>
        <translation>Le frottement et le vent sont perdus&#xa0;: le Physics de ce jeu n’a pas de champ connu pour eux.</translation>
    </message>
    <message>
        <source>Friction was lowered to the most that the games&apos; Physics has.</source>
        <translation>Le frottement a été ramené au maximum que le Physics des jeux utilise.</translation>
    </message>
    <message>
        <source>Bones that have both kinds of physics were left as they are.</source>
        <translation>Les os qui ont les deux physiques sont restés tels quels.</translation>
    </message>
    <message>
        <source>Sliding is lost: a BallJoint only swings.</source>
        <translation>Le glissement est perdu&#xa0;: un BallJoint ne fait qu’osciller.</translation>
    </message>
    <message>
        <source>The Physics had no friction or wind, so the BallJoint has the usual ones.</source>
        <translation>Le Physics n’avait ni frottement ni vent&#xa0;: le BallJoint a donc les valeurs habituelles.</translation>
    </message>
    <message>
        <source>The spring is lost: a BallJoint has none.</source>
        <translation>Le ressort est perdu&#xa0;: un BallJoint n’en a pas.</translation>
    </message>
    <message>
        <source>SwingAxis is lost: a BallJoint always swings the bone&apos;s +X.</source>
        <translation>SwingAxis est perdu&#xa0;: un BallJoint fait toujours osciller le +X de l’os.</translation>
    </message>
    <message>
        <source>Physics that does not swing was left as it is, and this game will not run it.</source>
        <translation>Les Physics qui n’oscillent pas sont restés tels quels, et ce jeu ne les exécutera pas.</translation>
    </message>
    <message>
        <source>%1 was taken to drive it. To choose, select the driving bones first and the moved one last.</source>
        <translation>%1 a été pris pour la piloter. Pour choisir, sélectionnez d’abord les os pilotes, et l’os déplacé en dernier.</translation>
    </message>
    <message>
        <source>This constraint needs other bones to drive %1. Select them first, and that bone last.</source>
        <translation>Cette contrainte a besoin d’autres os pour piloter %1. Sélectionnez-les d’abord, et cet os en dernier.</translation>
    </message>
    <message>
        <source>A cloth of one bone cannot move. Select all of its chains before you add it.</source>
        <translation>Un tissu d’un seul os ne peut pas bouger. Sélectionnez toutes ses chaînes avant de l’ajouter.</translation>
    </message>
    <message>
        <source>The cloth replaces the constraints that moved these chains: %1 in all.</source>
        <translation>Le tissu remplace les contraintes qui animaient ces chaînes&#xa0;: %1 en tout.</translation>
    </message>
    <message>
        <source>Only Mirage is known to have Cloth, and the game is %1.</source>
        <translation>Seul Mirage est connu pour avoir Cloth, et le jeu est %1.</translation>
    </message>
    <message>
        <source>A cloth needs at least two chains of two bones. Select the top bone of each, or the bone that they hang from.</source>
        <translation>Un tissu demande au moins deux chaînes de deux os. Sélectionnez le premier os de chacune, ou l’os auquel elles pendent.</translation>
    </message>
    <message>
        <source>A cloth holds at most 65,535 bones.</source>
        <translation>Un tissu contient au plus 65 535 os.</translation>
    </message>
    <message>
        <source>The cloth is left open where the chains are far apart. Openings: %1.</source>
        <translation>Le tissu reste ouvert là où les chaînes sont éloignées. Ouvertures&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The cloth has no colliders, so the legs can pass through it.</source>
        <translation>Le tissu n’a aucun volume de collision&#xa0;: les jambes peuvent le traverser.</translation>
    </message>
    <message>
        <source>The character lacks %1 of the bones that the port made, such as %2. Their weights went to the bones above them.</source>
        <translation>Il manque au personnage %1 des os créés par le portage, dont %2. Leurs poids sont passés aux os situés au-dessus.</translation>
    </message>
    <message>
        <source>It has no weights, and the scene has no skinned body to take them from.</source>
        <translation>Il n’a pas de poids, et la scène n’a aucun corps skinné où les prendre.</translation>
    </message>
    <message>
        <source>It had no weights, so it took those of the body&apos;s nearest points.</source>
        <translation>Il n’avait pas de poids&#xa0;: il a pris ceux des points les plus proches du corps.</translation>
    </message>
    <message>
        <source>It has no mesh or material %1 to weight.</source>
        <translation>Il n’a ni maillage ni matériau %1 à pondérer.</translation>
    </message>
    <message>
        <source>It is weighted to chains that the character lacks: %1.</source>
        <translation>Il est pondéré sur des chaînes que le personnage n’a pas&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Skirt on %1</source>
        <translation>Jupe sur %1</translation>
    </message>
    <message>
        <source>Cloak on %1</source>
        <translation>Cape sur %1</translation>
    </message>
    <message>
        <source>Hair on %1</source>
        <translation>Cheveux sur %1</translation>
    </message>
    <message>
        <source>Tail on %1</source>
        <translation>Queue sur %1</translation>
    </message>
    <message>
        <source>Ornaments on %1</source>
        <translation>Ornements sur %1</translation>
    </message>
    <message>
        <source>%1 was left as it is, since no better settings were found.</source>
        <translation>%1 est resté tel quel, car aucun meilleur réglage n’a été trouvé.</translation>
    </message>
    <message>
        <source>There is nothing to tune: no bone has a BallJoint, a Hinge or Reflex3 Physics that runs.</source>
        <translation>Il n’y a rien à régler&#xa0;: aucun os n’a de BallJoint, de Hinge ou de Physics Reflex3 qui fonctionne.</translation>
    </message>
    <message>
        <source>No mesh is weighted to the chains, so only their tips were kept out of the body.</source>
        <translation>Aucun maillage n’est pondéré sur les chaînes&#xa0;: seules leurs extrémités ont été tenues hors du corps.</translation>
    </message>
    <message>
        <source>Move the pointer, or type an axis and a number</source>
        <translation>Déplacez le pointeur, ou tapez un axe et un nombre</translation>
    </message>
    <message>
        <source>Local %1: %2</source>
        <translation>%1 local&#xa0;: %2</translation>
    </message>
    <message>
        <source>World %1: %2</source>
        <translation>%1 du monde&#xa0;: %2</translation>
    </message>
    <message>
        <source>Portable mode is off.</source>
        <translation>Le mode portable est désactivé.</translation>
    </message>
    <message>
        <source>Rigsmith cannot start.</source>
        <translation>Rigsmith ne peut pas démarrer.</translation>
    </message>
    <message>
        <source>%1 cannot be written, so your settings are kept in your user folder instead. Move Rigsmith to a folder of your own, or delete %2.</source>
        <translation>Impossible d’écrire dans %1 : vos réglages sont donc gardés dans votre dossier utilisateur. Déplacez Rigsmith dans un dossier à vous, ou supprimez %2.</translation>
    </message>
    <message>
        <source>This is now on the clipboard, for you to paste into a report. It holds no game data, and nothing has been sent anywhere.</source>
        <translation>Ce texte est dans le presse-papiers, prêt à être collé dans un rapport. Il ne contient aucune donnée du jeu, et rien n’a été envoyé.</translation>
    </message>
    <message>
        <source>About Rigsmith</source>
        <translation>À propos de Rigsmith</translation>
    </message>
    <message>
        <source>Rigsmith %1
A skeleton editor for Anvil games.

It has been tested on reconstructions of AnvilToolkit&apos;s XML, and not on real exports or in a game. Keep your backups.</source>
        <translation>Rigsmith %1
Un éditeur de squelettes pour les jeux Anvil.

Il a été testé sur des reconstitutions du XML d’AnvilToolkit, mais ni sur de vrais exports ni en jeu. Gardez vos sauvegardes.</translation>
    </message>
    <message>
        <source>The French and Chinese texts are model-translated.</source>
        <translation>Les textes français et chinois ont été traduits par un modèle.</translation>
    </message>
    <message>
        <source>3D view: %1</source>
        <translation>Vue 3D : %1</translation>
    </message>
    <message>
        <source>Diagnostics</source>
        <translation>Diagnostic</translation>
    </message>
    <message>
        <source>This File&apos;s Layout</source>
        <translation>Structure de ce fichier</translation>
    </message>
    <message>
        <source>Not all could be put back. The earlier versions are in the files beside it that end in .tmp.</source>
        <translation>Tout n’a pas pu être remis en place. Les versions précédentes sont dans les fichiers voisins en .tmp.</translation>
    </message>
    <message>
        <source>%1 Nothing was changed. %2</source>
        <translation>%1 Rien n’a été modifié. %2</translation>
    </message>
    <message>
        <source>%1 cannot be written (%2).</source>
        <translation>Impossible d’écrire %1 (%2).</translation>
    </message>
    <message>
        <source>Close any program that has it open, or save to another folder.</source>
        <translation>Fermez tout programme qui l’a ouvert, ou enregistrez dans un autre dossier.</translation>
    </message>
    <message>
        <source>Save under another name.</source>
        <translation>Enregistrez sous un autre nom.</translation>
    </message>
    <message>
        <source>%1 is in the way, and is not a regular file.</source>
        <translation>%1 occupe la place, et n’est pas un fichier ordinaire.</translation>
    </message>
    <message>
        <source>%1 is in the way of the backup.</source>
        <translation>%1 occupe la place de la sauvegarde.</translation>
    </message>
    <message>
        <source>%1 is read-only.</source>
        <translation>%1 est en lecture seule.</translation>
    </message>
    <message>
        <source>Dress a Skirt</source>
        <translation>Animer une jupe</translation>
    </message>
    <message>
        <source>Give a stiff skirt physics that keeps the legs inside</source>
        <translation>Donner à une jupe rigide une physique qui couvre les jambes</translation>
    </message>
    <message>
        <source>Port a Fox</source>
        <translation>Porter une renarde</translation>
    </message>
    <message>
        <source>Bring a whole character onto a game&apos;s skeleton</source>
        <translation>Mettre un personnage entier sur le squelette d’un jeu</translation>
    </message>
    <message>
        <source>Models are read by %1, which lacks a library (a DLL) that it needs. Your file is not at fault. Unpack all of Rigsmith&apos;s ZIP, or install it again.</source>
        <translation>Les modèles sont lus par %1, auquel il manque une bibliothèque (une DLL). Votre fichier n’est pas en cause. Décompressez tout le ZIP de Rigsmith, ou réinstallez-le.</translation>
    </message>
    <message>
        <source>Where the skirt lies close on the body, it now follows the body instead of swinging, since it clipped there.</source>
        <translation>Là où la jupe est près du corps, elle suit maintenant le corps au lieu de se balancer, car elle le traversait.</translation>
    </message>
    <message>
        <source>The graphics driver has refused to draw the 3D view. Update the driver, or report this with Help &gt; Copy Diagnostics.
Bones can still be edited in the tree and the panel, and saved.</source>
        <translation>Le pilote graphique a refusé de dessiner la vue 3D. Mettez-le à jour, ou signalez-le avec Aide &gt; Copier le diagnostic.
Les os peuvent toujours être modifiés dans l’arbre et le panneau, puis enregistrés.</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::Actions</name>
    <message>
        <source>&amp;New Standard Skeleton</source>
        <translation>&amp;Nouveau squelette Standard</translation>
    </message>
    <message>
        <source>New Sc&amp;hema-Based Skeleton</source>
        <translation>Nouveau squelette Sc&amp;hema-Based</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Ouvrir…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>Enregi&amp;strer</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Enregistrer so&amp;us…</translation>
    </message>
    <message>
        <source>Review Changes…</source>
        <translation>Revoir les modifications…</translation>
    </message>
    <message>
        <source>Con&amp;vert to the Other Dialect</source>
        <translation>Con&amp;vertir dans l’autre dialecte</translation>
    </message>
    <message>
        <source>&amp;Import Model or Arma Skeleton…</source>
        <translation>&amp;Importer un modèle ou un squelette Arma…</translation>
    </message>
    <message>
        <source>Export &amp;GLB…</source>
        <translation>Exporter en &amp;GLB…</translation>
    </message>
    <message>
        <source>&amp;Load Bone Names…</source>
        <translation>&amp;Charger des noms d’os…</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>&amp;Fermer</translation>
    </message>
    <message>
        <source>Next Tab</source>
        <translation>Onglet suivant</translation>
    </message>
    <message>
        <source>Previous Tab</source>
        <translation>Onglet précédent</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Quitter</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Annuler</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rétablir</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>&amp;Tout sélectionner</translation>
    </message>
    <message>
        <source>Select &amp;None</source>
        <translation>Tout &amp;désélectionner</translation>
    </message>
    <message>
        <source>Select Parent</source>
        <translation>Sélectionner le parent</translation>
    </message>
    <message>
        <source>Select Children</source>
        <translation>Sélectionner les enfants</translation>
    </message>
    <message>
        <source>Select the Other Side</source>
        <translation>Sélectionner l’autre côté</translation>
    </message>
    <message>
        <source>Select Bones with the Same Modifier</source>
        <translation>Sélectionner les os de même modificateur</translation>
    </message>
    <message>
        <source>Copy Bones</source>
        <translation>Copier les os</translation>
    </message>
    <message>
        <source>Paste Bones</source>
        <translation>Coller les os</translation>
    </message>
    <message>
        <source>&amp;Duplicate</source>
        <translation>&amp;Dupliquer</translation>
    </message>
    <message>
        <source>&amp;Find Bone</source>
        <translation>Re&amp;chercher un os</translation>
    </message>
    <message>
        <source>Add &amp;Child</source>
        <translation>Ajouter un &amp;enfant</translation>
    </message>
    <message>
        <source>Add &amp;Sibling</source>
        <translation>Ajouter un &amp;frère</translation>
    </message>
    <message>
        <source>&amp;Rename</source>
        <translation>&amp;Renommer</translation>
    </message>
    <message>
        <source>Re&amp;name by Pattern…</source>
        <translation>Renommer par moti&amp;f…</translation>
    </message>
    <message>
        <source>Draw a C&amp;hain</source>
        <translation>Tracer une c&amp;haîne</translation>
    </message>
    <message>
        <source>Su&amp;bdivide</source>
        <translation>Su&amp;bdiviser</translation>
    </message>
    <message>
        <source>&amp;Mirror</source>
        <translation>S&amp;ymétriser</translation>
    </message>
    <message>
        <source>&amp;Aim at Child</source>
        <translation>&amp;Viser l’enfant</translation>
    </message>
    <message>
        <source>Set R&amp;oll…</source>
        <translation>Régler le rou&amp;lis…</translation>
    </message>
    <message>
        <source>Set &amp;Parent…</source>
        <translation>Définir le &amp;parent…</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Supprimer</translation>
    </message>
    <message>
        <source>Delete &amp;with Descendants</source>
        <translation>Supprimer avec les &amp;descendants</translation>
    </message>
    <message>
        <source>Ma&amp;ke Chain…</source>
        <translation>Créer une c&amp;haîne…</translation>
    </message>
    <message>
        <source>Add &amp;Modifier…</source>
        <translation>Ajouter un &amp;modificateur…</translation>
    </message>
    <message>
        <source>Add Refle&amp;x3 Constraint…</source>
        <translation>Ajouter une contrainte Refle&amp;x3…</translation>
    </message>
    <message>
        <source>&amp;Copy Modifiers</source>
        <translation>&amp;Copier les modificateurs</translation>
    </message>
    <message>
        <source>&amp;Paste Modifiers</source>
        <translation>C&amp;oller les modificateurs</translation>
    </message>
    <message>
        <source>Clone from a Folder of &amp;Exports…</source>
        <translation>Cloner depuis un dossier d’&amp;exports…</translation>
    </message>
    <message>
        <source>P&amp;lay</source>
        <translation>&amp;Lire</translation>
    </message>
    <message>
        <source>&amp;Step a Frame</source>
        <translation>&amp;Avancer d’une image</translation>
    </message>
    <message>
        <source>Back to the &amp;Rest Pose</source>
        <translation>Revenir à la pose de &amp;repos</translation>
    </message>
    <message>
        <source>Loop Cl&amp;ips</source>
        <translation>Clips en &amp;boucle</translation>
    </message>
    <message>
        <source>P&amp;ose by Hand</source>
        <translation>&amp;Poser à la main</translation>
    </message>
    <message>
        <source>Compare with a &amp;Ghost of These Settings</source>
        <translation>Comparer à un &amp;fantôme de ces réglages</translation>
    </message>
    <message>
        <source>Tip &amp;Trails</source>
        <translation>&amp;Traînées des pointes</translation>
    </message>
    <message>
        <source>Limits of &amp;All Bones</source>
        <translation>Limites de tou&amp;s les os</translation>
    </message>
    <message>
        <source>Choose &amp;Base Skeleton…</source>
        <translation>Choisir le squelette de &amp;base…</translation>
    </message>
    <message>
        <source>Add Add-&amp;ons…</source>
        <translation>Ajouter des e&amp;xtensions…</translation>
    </message>
    <message>
        <source>&amp;New Add-on from Selected Bones</source>
        <translation>&amp;Nouvelle extension depuis la sélection</translation>
    </message>
    <message>
        <source>Add &amp;Meshes…</source>
        <translation>Ajouter des &amp;maillages…</translation>
    </message>
    <message>
        <source>Add &amp;Clips…</source>
        <translation>Ajouter des &amp;clips…</translation>
    </message>
    <message>
        <source>Stand-&amp;in for Lone Add-ons</source>
        <translation>&amp;Substitut pour les extensions seules</translation>
    </message>
    <message>
        <source>&amp;Save Scene…</source>
        <translation>&amp;Enregistrer la scène…</translation>
    </message>
    <message>
        <source>Se&amp;lect</source>
        <translation>Sé&amp;lectionner</translation>
    </message>
    <message>
        <source>&amp;Move</source>
        <translation>Dé&amp;placer</translation>
    </message>
    <message>
        <source>Ro&amp;tate</source>
        <translation>T&amp;ourner</translation>
    </message>
    <message>
        <source>Local A&amp;xes</source>
        <translation>A&amp;xes locaux</translation>
    </message>
    <message>
        <source>Sna&amp;p</source>
        <translation>Ai&amp;manter</translation>
    </message>
    <message>
        <source>&amp;Children Follow</source>
        <translation>Les enfants sui&amp;vent</translation>
    </message>
    <message>
        <source>&amp;Frame Selection</source>
        <translation>&amp;Cadrer la sélection</translation>
    </message>
    <message>
        <source>Frame &amp;All</source>
        <translation>Tout cad&amp;rer</translation>
    </message>
    <message>
        <source>Fro&amp;nt</source>
        <translation>&amp;Face</translation>
    </message>
    <message>
        <source>&amp;Side</source>
        <translation>Cô&amp;té</translation>
    </message>
    <message>
        <source>&amp;Top</source>
        <translation>Dess&amp;us</translation>
    </message>
    <message>
        <source>&amp;Orthographic</source>
        <translation>&amp;Orthographique</translation>
    </message>
    <message>
        <source>&amp;Grid</source>
        <translation>&amp;Grille</translation>
    </message>
    <message>
        <source>Bone Na&amp;mes</source>
        <translation>&amp;Noms des os</translation>
    </message>
    <message>
        <source>Bone A&amp;xes</source>
        <translation>Ax&amp;es des os</translation>
    </message>
    <message>
        <source>Bones as Stic&amp;ks</source>
        <translation>Os en &amp;bâtons</translation>
    </message>
    <message>
        <source>&amp;Hide Selected</source>
        <translation>Mas&amp;quer la sélection</translation>
    </message>
    <message>
        <source>Hide the &amp;Rest</source>
        <translation>Masquer le &amp;reste</translation>
    </message>
    <message>
        <source>Show Hi&amp;dden</source>
        <translation>&amp;Démasquer</translation>
    </message>
    <message>
        <source>Sol&amp;id Meshes</source>
        <translation>&amp;Maillages solides</translation>
    </message>
    <message>
        <source>&amp;Weights of Selected Bones</source>
        <translation>&amp;Poids des os sélectionnés</translation>
    </message>
    <message>
        <source>Rotations as &amp;Quaternions</source>
        <translation>Rotations en &amp;quaternions</translation>
    </message>
    <message>
        <source>&amp;Light Theme</source>
        <translation>T&amp;hème clair</translation>
    </message>
    <message>
        <source>&amp;Find Command…</source>
        <translation>&amp;Chercher une commande…</translation>
    </message>
    <message>
        <source>&amp;About Rigsmith</source>
        <translation>À &amp;propos de Rigsmith</translation>
    </message>
    <message>
        <source>Save All</source>
        <translation>Tout enregistrer</translation>
    </message>
    <message>
        <source>Bone Ma&amp;p…</source>
        <translation>Corres&amp;pondance des os…</translation>
    </message>
    <message>
        <source>&amp;Port a Character…</source>
        <translation>&amp;Porter un personnage…</translation>
    </message>
    <message>
        <source>Por&amp;t Again…</source>
        <translation>Porter à nou&amp;veau…</translation>
    </message>
    <message>
        <source>&amp;Dress a Character…</source>
        <translation>&amp;Habiller un personnage…</translation>
    </message>
    <message>
        <source>Make &amp;Ring…</source>
        <translation>Créer un &amp;anneau…</translation>
    </message>
    <message>
        <source>&amp;Weights…</source>
        <translation>&amp;Poids…</translation>
    </message>
    <message>
        <source>Make &amp;Collision…</source>
        <translation>Créer la &amp;collision…</translation>
    </message>
    <message>
        <source>&amp;Tune…</source>
        <translation>&amp;Régler…</translation>
    </message>
    <message>
        <source>&amp;Export for the Toolkit…</source>
        <translation>&amp;Exporter pour le toolkit…</translation>
    </message>
    <message>
        <source>&amp;Show Clipping</source>
        <translation>A&amp;fficher les traversées</translation>
    </message>
    <message>
        <source>&amp;Go to the Worst Clipping</source>
        <translation>A&amp;ller à la pire traversée</translation>
    </message>
    <message>
        <source>Con&amp;vert Physics…</source>
        <translation>Con&amp;vertir la physique…</translation>
    </message>
    <message>
        <source>Make C&amp;loth over the Ring</source>
        <translation>Créer un &amp;tissu sur l’anneau</translation>
    </message>
    <message>
        <source>Move with the Pointer</source>
        <translation>Déplacer avec le pointeur</translation>
    </message>
    <message>
        <source>Rotate with the Pointer</source>
        <translation>Tourner avec le pointeur</translation>
    </message>
    <message>
        <source>Turn about a Common Pivot</source>
        <translation>Tourner autour d’un pivot commun</translation>
    </message>
    <message>
        <source>Reset Layout</source>
        <translation>Rétablir la disposition</translation>
    </message>
    <message>
        <source>&amp;Shortcuts…</source>
        <translation>&amp;Raccourcis…</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manuel</translation>
    </message>
    <message>
        <source>&amp;Tutorials</source>
        <translation>&amp;Tutoriels</translation>
    </message>
    <message>
        <source>Copy &amp;Diagnostics</source>
        <translation>Copier le &amp;diagnostic</translation>
    </message>
    <message>
        <source>Describe This File&apos;s &amp;Layout</source>
        <translation>Décrire la &amp;structure de ce fichier</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::AnglePlot</name>
    <message>
        <source>Angle plot</source>
        <translation>Courbe des angles</translation>
    </message>
    <message>
        <source>Select a bone that swings and press Space to see its angle against its limits.</source>
        <translation>Sélectionnez un os qui oscille et appuyez sur Espace pour voir son angle et ses limites.</translation>
    </message>
    <message>
        <source>From the centre: %1</source>
        <translation>Depuis le centre&#xa0;: %1</translation>
    </message>
    <message>
        <source>About %1: %2</source>
        <translation>Autour de %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Dashed: the ghost</source>
        <translation>Tirets&#xa0;: le fantôme</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::AnimationList</name>
    <message>
        <source>Animations</source>
        <translation>Animations</translation>
    </message>
    <message>
        <source>The graph names no animations. Give a state one under Edit.</source>
        <translation>Le graphe ne nomme aucune animation. Donnez-en une à un état dans Édition.</translation>
    </message>
    <message>
        <source>choose…</source>
        <translation>choisir…</translation>
    </message>
    <message>
        <source>By its own name</source>
        <translation>Par son propre nom</translation>
    </message>
    <message>
        <source>%1 (a guess)</source>
        <translation>%1 (supposé)</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::ArmaOptions</name>
    <message>
        <source>Pivots</source>
        <translation>Pivots</translation>
    </message>
    <message>
        <source>A P3D with a Memory LOD</source>
        <translation>Un P3D avec un LOD Memory</translation>
    </message>
    <message>
        <source>Place at the parent</source>
        <translation>Placer sur le parent</translation>
    </message>
    <message>
        <source>Skip the bone</source>
        <translation>Ignorer l’os</translation>
    </message>
    <message>
        <source>Choose the pivots model</source>
        <translation>Choisir le modèle de pivots</translation>
    </message>
    <message>
        <source>Skeleton</source>
        <translation>Squelette</translation>
    </message>
    <message>
        <source>No pivot</source>
        <translation>Sans pivot</translation>
    </message>
    <message>
        <source>Choose Pivots Model</source>
        <translation>Choisir le modèle de pivots</translation>
    </message>
    <message>
        <source>Arma models (*.p3d);;All files (*)</source>
        <translation>Modèles Arma (*.p3d);;Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Without a pivots model every bone is at the origin. Choose the P3D.</source>
        <translation>Sans modèle de pivots, tous les os sont à l’origine. Choisissez le P3D.</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::BoneCommands</name>
    <message>
        <source>Add Bone</source>
        <translation>Ajouter un os</translation>
    </message>
    <message>
        <source>Delete the Root</source>
        <translation>Supprimer la racine</translation>
    </message>
    <message>
        <source>A skeleton has one root. Which bone takes its place? The others become that bone&apos;s children.</source>
        <translation>Un squelette n’a qu’une racine. Quel os la remplace&#xa0;? Les autres deviennent ses enfants.</translation>
    </message>
    <message>
        <source>Delete %1</source>
        <translation>Supprimer %1</translation>
    </message>
    <message>
        <source>Reparent %1</source>
        <translation>Changer le parent de %1</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::BoneMapDialog</name>
    <message>
        <source>Forget My Pairs</source>
        <translation>Oublier mes paires</translation>
    </message>
    <message>
        <source>Bone Map</source>
        <translation>Correspondance des os</translation>
    </message>
    <message>
        <source>Forget Pairs</source>
        <translation>Oublier les paires</translation>
    </message>
    <message>
        <source>Mesh or clip file</source>
        <translation>Fichier de maillage ou de clip</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Rétablir</translation>
    </message>
    <message>
        <source>The main joints all have partners.</source>
        <translation>Les articulations principales ont toutes un partenaire.</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::BoneMapEditor</name>
    <message>
        <source>You</source>
        <translation>Vous</translation>
    </message>
    <message>
        <source>No partner</source>
        <translation>Sans partenaire</translation>
    </message>
    <message>
        <source>A guess</source>
        <translation>Supposition</translation>
    </message>
    <message>
        <source>Same name</source>
        <translation>Même nom</translation>
    </message>
    <message>
        <source>Body part</source>
        <translation>Partie du corps</translation>
    </message>
    <message>
        <source>Like name</source>
        <translation>Nom voisin</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Partie</translation>
    </message>
    <message>
        <source>Joint</source>
        <translation>Articulation</translation>
    </message>
    <message>
        <source>Bone</source>
        <translation>Os</translation>
    </message>
    <message>
        <source>Paired by</source>
        <translation>Apparié par</translation>
    </message>
    <message>
        <source>Click the bone for %1 on the right, or double-click its row.</source>
        <translation>Cliquez à droite sur l’os de %1, ou double-cliquez sur sa ligne.</translation>
    </message>
    <message>
        <source>Click the joint for %1 on the left, or double-click its row.</source>
        <translation>Cliquez à gauche sur l’articulation de %1, ou double-cliquez sur sa ligne.</translation>
    </message>
    <message>
        <source>To change a pair, click a joint on the left and then its bone. The wheel zooms.</source>
        <translation>Pour changer une paire, cliquez sur une articulation à gauche, puis sur son os. La molette zoome.</translation>
    </message>
    <message>
        <source>No bone</source>
        <translation>Aucun os</translation>
    </message>
    <message>
        <source>Pair %1</source>
        <translation>Apparier %1</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::BoneMapPicture</name>
    <message>
        <source>The model&apos;s joints and the skeleton&apos;s bones, side by side</source>
        <translation>Les articulations du modèle et les os du squelette, côte à côte</translation>
    </message>
    <message>
        <source>Paired</source>
        <translation>Apparié</translation>
    </message>
    <message>
        <source>A guess</source>
        <translation>Supposition</translation>
    </message>
    <message>
        <source>No partner</source>
        <translation>Sans partenaire</translation>
    </message>
    <message>
        <source>Follows its parent</source>
        <translation>Suit son parent</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::BoneNamePicker</name>
    <message>
        <source>None</source>
        <translation>Aucun</translation>
    </message>
    <message>
        <source>No loaded file has this bone.</source>
        <translation>Aucun fichier chargé n’a cet os.</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::BonePanel</name>
    <message>
        <source>Name, hash or modifier</source>
        <translation>Nom, hash ou modificateur</translation>
    </message>
    <message>
        <source>Filter bones</source>
        <translation>Filtrer les os</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::BonePicker</name>
    <message>
        <source>ID %1, no bone</source>
        <translation>ID %1, aucun os</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucun</translation>
    </message>
    <message>
        <source>mixed</source>
        <translation>mixte</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::BoneTree</name>
    <message>
        <source>Bones</source>
        <translation>Os</translation>
    </message>
    <message>
        <source>No bones to show. Change the filter, or add one with Bone &gt; Add Child.</source>
        <translation>Aucun os à afficher. Changez le filtre, ou utilisez Os &gt; Ajouter un enfant.</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::BoneTreeModel</name>
    <message>
        <source>Hash %1 (%2)</source>
        <translation>Hash %1 (%2)</translation>
    </message>
    <message>
        <source>A path bone: the base has it, and it only leads the way to this file&apos;s own.</source>
        <translation>Un os de chemin&#xa0;: il existe dans la base et ne fait que mener aux os propres à ce fichier.</translation>
    </message>
    <message>
        <source>Rename %1</source>
        <translation>Renommer %1</translation>
    </message>
    <message>
        <source>Reparent %1</source>
        <translation>Changer le parent de %1</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::CapsuleEditor</name>
    <message>
        <source>Click a capsule in the view, and drag its dots to move or resize it.</source>
        <translation>Cliquez sur une capsule dans la vue, et tirez ses points pour la déplacer ou la redimensionner.</translation>
    </message>
    <message>
        <source>Keep both sides alike</source>
        <translation>Garder les deux côtés pareils</translation>
    </message>
    <message>
        <source>Capsules</source>
        <translation>Capsules</translation>
    </message>
    <message>
        <source>No capsules yet.</source>
        <translation>Pas encore de capsule.</translation>
    </message>
    <message>
        <source>Add a capsule on the selected bone</source>
        <translation>Ajouter une capsule sur l’os sélectionné</translation>
    </message>
    <message>
        <source>Mirror the capsule to the other side</source>
        <translation>Symétriser la capsule de l’autre côté</translation>
    </message>
    <message>
        <source>Delete the capsule</source>
        <translation>Supprimer la capsule</translation>
    </message>
    <message>
        <source>Bone</source>
        <translation>Os</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>Rayon</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Longueur</translation>
    </message>
    <message>
        <source>Between the round ends. The file stores half of it as Height.</source>
        <translation>Entre les bouts arrondis. Le fichier en stocke la moitié dans Height.</translation>
    </message>
    <message>
        <source>Place on the bone</source>
        <translation>Position sur l’os</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Placement</translation>
    </message>
    <message>
        <source>%1, which the character lacks</source>
        <translation>%1, que le personnage n’a pas</translation>
    </message>
    <message>
        <source>%1, radius %2 cm</source>
        <translation>%1, rayon %2 cm</translation>
    </message>
    <message>
        <source>Change Capsule</source>
        <translation>Modifier la capsule</translation>
    </message>
    <message>
        <source>Add Capsule</source>
        <translation>Ajouter une capsule</translation>
    </message>
    <message>
        <source>Delete Capsule</source>
        <translation>Supprimer la capsule</translation>
    </message>
    <message>
        <source>Mirror Capsule</source>
        <translation>Symétriser la capsule</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Déplacer</translation>
    </message>
    <message>
        <source>Far end</source>
        <translation>Bout éloigné</translation>
    </message>
    <message>
        <source>Near end</source>
        <translation>Bout proche</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::ChainDialog</name>
    <message>
        <source>Make Chain</source>
        <translation>Créer une chaîne</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Préréglage</translation>
    </message>
    <message>
        <source>New bones</source>
        <translation>Nouveaux os</translation>
    </message>
    <message>
        <source>With 0, the selected bone and those below it get the physics.</source>
        <translation>À 0, la physique va à l’os sélectionné et à ses descendants.</translation>
    </message>
    <message>
        <source>Length of each</source>
        <translation>Longueur de chacun</translation>
    </message>
    <message>
        <source>Swing, root to tip</source>
        <translation>Angle, de la racine au bout</translation>
    </message>
    <message>
        <source>Friction, root to tip</source>
        <translation>Friction, de la racine au bout</translation>
    </message>
    <message>
        <source>Wind</source>
        <translation>Vent</translation>
    </message>
    <message>
        <source>Mass</source>
        <translation>Masse</translation>
    </message>
    <message>
        <source>Air friction</source>
        <translation>Friction de l’air</translation>
    </message>
    <message>
        <source>Hold the pose against gravity</source>
        <translation>Tenir la pose malgré la gravité</translation>
    </message>
    <message>
        <source>Every other link only</source>
        <translation>Un maillon sur deux</translation>
    </message>
    <message>
        <source>Save Preset…</source>
        <translation>Enregistrer…</translation>
    </message>
    <message>
        <source>This game gets Reflex3 Physics.</source>
        <translation>Ce jeu reçoit des Physics Reflex3.</translation>
    </message>
    <message>
        <source>This game gets BallJoints.</source>
        <translation>Ce jeu reçoit des BallJoint.</translation>
    </message>
    <message>
        <source>Save Preset</source>
        <translation>Enregistrer le préréglage</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>This chain as it is</source>
        <translation>Cette chaîne telle quelle</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::ChainPen</name>
    <message>
        <source>Each click adds a bone to the selected one. Esc or D ends it.</source>
        <translation>Chaque clic ajoute un os à celui qui est sélectionné. Échap ou D termine.</translation>
    </message>
    <message>
        <source>First select the bone to start from, in the tree.</source>
        <translation>Sélectionnez d’abord l’os de départ dans l’arborescence.</translation>
    </message>
    <message>
        <source>Draw Bone</source>
        <translation>Tracer un os</translation>
    </message>
    <message>
        <source>%1 was turned to point at the new bone.</source>
        <translation>%1 a été tourné vers le nouvel os.</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::ChainsStep</name>
    <message>
        <source>Chain</source>
        <translation>Chaîne</translation>
    </message>
    <message>
        <source>Links</source>
        <translation>Maillons</translation>
    </message>
    <message>
        <source>Liveliness</source>
        <translation>Vivacité</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Remarque</translation>
    </message>
    <message>
        <source>What does not swing</source>
        <translation>Ce qui n’oscille pas</translation>
    </message>
    <message>
        <source>Chains</source>
        <translation>Chaînes</translation>
    </message>
    <message>
        <source>Nothing in this model can swing. It is ported without physics.</source>
        <translation>Rien dans ce modèle ne peut osciller. Il est porté sans physique.</translation>
    </message>
    <message>
        <source>Liveliness of all</source>
        <translation>Vivacité générale</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Follows</source>
        <translation>Suit</translation>
    </message>
    <message>
        <source>The selected chains</source>
        <translation>Les chaînes sélectionnées</translation>
    </message>
    <message>
        <source>mixed</source>
        <translation>mixte</translation>
    </message>
    <message>
        <source>Follows %1.</source>
        <translation>Suit %1.</translation>
    </message>
    <message>
        <source>%1 of %2 swing.</source>
        <translation>%1 sur %2 oscillent.</translation>
    </message>
    <message>
        <source>No other chain</source>
        <translation>Aucune autre chaîne</translation>
    </message>
    <message>
        <source>The nearest chain that swings</source>
        <translation>La chaîne oscillante la plus proche</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::ChoiceEditor</name>
    <message>
        <source>mixed</source>
        <translation>mixte</translation>
    </message>
    <message>
        <source>Another number…</source>
        <translation>Autre nombre…</translation>
    </message>
    <message>
        <source>The number to store:</source>
        <translation>Le nombre à stocker&#xa0;:</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::ClippingStrip</name>
    <message>
        <source>Worst Moment</source>
        <translation>Pire moment</translation>
    </message>
    <message>
        <source>The share of the garment&apos;s vertices that are over 5 mm deeper in the body than they were modelled: on average, and in the worst frame.</source>
        <translation>La part des sommets du vêtement qui sont enfoncés dans le corps de plus de 5 mm au-delà de leur position modelée&#xa0;: en moyenne, et sur la pire image.</translation>
    </message>
    <message>
        <source>Clipping over time</source>
        <translation>Traversées au fil du temps</translation>
    </message>
    <message>
        <source>Measuring clipping…</source>
        <translation>Mesure des traversées…</translation>
    </message>
    <message>
        <source>Clipping is painted, but a graph&apos;s is not plotted.</source>
        <translation>Les traversées sont peintes, mais pas tracées pour un graphe.</translation>
    </message>
    <message>
        <source>No clipping</source>
        <translation>Aucune traversée</translation>
    </message>
    <message>
        <source>Clipping %1%, at worst %2%</source>
        <translation>Traversées&#xa0;: %1 %, au pire %2 %</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::CollisionPage</name>
    <message>
        <source>Puts capsules on the body, which push the chains out of the legs&apos; way.</source>
        <translation>Place sur le corps des capsules qui écartent les chaînes des jambes.</translation>
    </message>
    <message>
        <source>CommonData</source>
        <translation>CommonData</translation>
    </message>
    <message>
        <source>The file that leads this skeleton&apos;s BallJoints to their capsules.</source>
        <translation>Le fichier qui mène les BallJoints de ce squelette à leurs capsules.</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucun</translation>
    </message>
    <message>
        <source>%1, not found</source>
        <translation>%1, introuvable</translation>
    </message>
    <message>
        <source>%1 has no known way for chains to collide. Tune keeps a skirt off the legs with its limits and weights instead.</source>
        <translation>%1 n’offre aucune collision connue pour les chaînes. Régler écarte plutôt une jupe des jambes par ses limites et ses poids.</translation>
    </message>
    <message>
        <source>Fit the Capsules Anew</source>
        <translation>Réajuster les capsules</translation>
    </message>
    <message>
        <source>Make Collision</source>
        <translation>Créer la collision</translation>
    </message>
    <message>
        <source>Choose CommonData</source>
        <translation>Choisir CommonData</translation>
    </message>
    <message>
        <source>Fit Capsules</source>
        <translation>Ajuster les capsules</translation>
    </message>
    <message>
        <source>Two collision files were made. They are saved with %1, beside it.</source>
        <translation>Deux fichiers de collision ont été créés. Ils sont enregistrés avec %1, à côté de lui.</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::CompanionPicker</name>
    <message>
        <source>None</source>
        <translation>Aucun</translation>
    </message>
    <message>
        <source>mixed</source>
        <translation>mixte</translation>
    </message>
    <message>
        <source>ID %1</source>
        <translation>ID %1</translation>
    </message>
    <message>
        <source>Another ID…</source>
        <translation>Autre ID…</translation>
    </message>
    <message>
        <source>Another ID</source>
        <translation>Autre ID</translation>
    </message>
    <message>
        <source>The file&apos;s ID, in decimal:</source>
        <translation>L’ID du fichier, en décimal&#xa0;:</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::ConstraintCommands</name>
    <message>
        <source>This edit may break data that Rigsmith cannot read.</source>
        <translation>Cette modification peut endommager des données illisibles pour Rigsmith.</translation>
    </message>
    <message>
        <source>Edit Anyway</source>
        <translation>Modifier quand même</translation>
    </message>
    <message>
        <source>%1 has no Reflex3. Set the game in the Scene panel.</source>
        <translation>%1 n’a pas Reflex3. Choisissez le jeu dans le panneau Scène.</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>Ajouter %1</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::ConstraintPanel</name>
    <message>
        <source>Stored as XML.</source>
        <translation>Stocké en XML.</translation>
    </message>
    <message>
        <source>Mirage&apos;s binary container: only the headers can be read.</source>
        <translation>Conteneur binaire de Mirage&#xa0;: seuls les en-têtes sont lisibles.</translation>
    </message>
    <message>
        <source>Stored as Odyssey&apos;s records.</source>
        <translation>Stocké en enregistrements d’Odyssey.</translation>
    </message>
    <message>
        <source>Stored as Breakpoint&apos;s records.</source>
        <translation>Stocké en enregistrements de Breakpoint.</translation>
    </message>
    <message>
        <source>Reflex3 constraints</source>
        <translation>Contraintes Reflex3</translation>
    </message>
    <message>
        <source>No constraints. Games from Origins on use them for physics: select a bone and add one.</source>
        <translation>Aucune contrainte. Depuis Origins, les jeux s’en servent pour la physique&#xa0;: sélectionnez un os et ajoutez-en une.</translation>
    </message>
    <message>
        <source>depth %1</source>
        <translation>prof. %1</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::ConstraintTools</name>
    <message>
        <source>First choose a bone of this file for the pose.</source>
        <translation>Choisissez d’abord un os de ce fichier pour la pose.</translation>
    </message>
    <message>
        <source>Move or rotate %1. Where you let it go becomes the pose. You can pose other bones first.</source>
        <translation>Déplacez ou tournez %1. L’endroit où vous le lâchez devient la pose. Vous pouvez d’abord poser d’autres os.</translation>
    </message>
    <message>
        <source>Set Pose</source>
        <translation>Régler la pose</translation>
    </message>
    <message>
        <source>The pose is stored. The bone takes it as far as its drivers ask for it.</source>
        <translation>La pose est enregistrée. L’os la prend dans la mesure où ses pilotes la demandent.</translation>
    </message>
    <message>
        <source>Click the joints round a face: four, or three and the first again. Picking a face that is there removes it. Esc ends.</source>
        <translation>Cliquez sur les articulations autour d’une face&#xa0;: quatre, ou trois puis la première. Désigner une face existante la supprime. Échap termine.</translation>
    </message>
    <message>
        <source>Pick Face</source>
        <translation>Désigner une face</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::ContainerRow</name>
    <message>
        <source>Add an item</source>
        <translation>Ajouter un élément</translation>
    </message>
    <message>
        <source>Add to %1</source>
        <translation>Ajouter à %1</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Plus</translation>
    </message>
    <message>
        <source>none</source>
        <translation>aucun</translation>
    </message>
    <message>
        <source>All stored fields</source>
        <translation>Tous les champs enregistrés</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::DiskWatcher</name>
    <message>
        <source>Another program has changed %1.</source>
        <translation>Un autre programme a modifié %1.</translation>
    </message>
    <message>
        <source>If you reload it, your unsaved version stays open in a tab of its own.</source>
        <translation>Si vous le rechargez, votre version non enregistrée reste ouverte dans son propre onglet.</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Recharger</translation>
    </message>
    <message>
        <source>The file cannot be opened.</source>
        <translation>Impossible d’ouvrir le fichier.</translation>
    </message>
    <message>
        <source>(added)</source>
        <translation>(ajouté)</translation>
    </message>
    <message>
        <source>(removed)</source>
        <translation>(supprimé)</translation>
    </message>
    <message>
        <source>Nothing differs from the saved file.</source>
        <translation>Rien ne diffère du fichier enregistré.</translation>
    </message>
    <message>
        <source>Changes Since Saving</source>
        <translation>Modifications depuis l’enregistrement</translation>
    </message>
    <message>
        <source>Bone</source>
        <translation>Os</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Champ</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Avant</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Après</translation>
    </message>
    <message>
        <source>If you reload it, your unsaved changes to it are lost.</source>
        <translation>Si vous le rechargez, vos modifications non enregistrées seront perdues.</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::Dock</name>
    <message>
        <source>Drag to move this panel. Double-click to float it, and right-click to hide it.</source>
        <translation>Faites glisser pour déplacer ce panneau. Un double-clic le détache, un clic droit permet de le masquer.</translation>
    </message>
    <message>
        <source>Dock</source>
        <translation>Ancrer</translation>
    </message>
    <message>
        <source>Float</source>
        <translation>Détacher</translation>
    </message>
    <message>
        <source>Hide</source>
        <translation>Masquer</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::DocumentTabs</name>
    <message>
        <source>Open files</source>
        <translation>Fichiers ouverts</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::DressDialog</name>
    <message>
        <source>Dress a Character</source>
        <translation>Habiller un personnage</translation>
    </message>
    <message>
        <source>Base skeleton</source>
        <translation>Squelette de base</translation>
    </message>
    <message>
        <source>The game&apos;s skeleton, exported as XML</source>
        <translation>Le squelette du jeu, exporté en XML</translation>
    </message>
    <message>
        <source>Body</source>
        <translation>Corps</translation>
    </message>
    <message>
        <source>A model of the skinned body</source>
        <translation>Un modèle du corps avec ses poids</translation>
    </message>
    <message>
        <source>Garment</source>
        <translation>Vêtement</translation>
    </message>
    <message>
        <source>A model of a skirt, a coat or a cape</source>
        <translation>Un modèle de jupe, de manteau ou de cape</translation>
    </message>
    <message>
        <source>As the base skeleton suggests</source>
        <translation>D’après le squelette de base</translation>
    </message>
    <message>
        <source>Game</source>
        <translation>Jeu</translation>
    </message>
    <message>
        <source>Movement</source>
        <translation>Mouvement</translation>
    </message>
    <message>
        <source>Save in</source>
        <translation>Enregistrer dans</translation>
    </message>
    <message>
        <source>A folder for the result</source>
        <translation>Un dossier pour le résultat</translation>
    </message>
    <message>
        <source>Dress</source>
        <translation>Habiller</translation>
    </message>
    <message>
        <source>Rigsmith lays chains on the garment, weights it, adds collision and tunes the physics, so that the legs stay inside. Your files are not changed.</source>
        <translation>Rigsmith pose des chaînes sur le vêtement, le pondère, ajoute la collision et règle la physique pour que les jambes restent dedans. Vos fichiers ne sont pas modifiés.</translation>
    </message>
    <message>
        <source>Trying settings in five motions…</source>
        <translation>Essai de réglages sur cinq mouvements…</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Choisir…</translation>
    </message>
    <message>
        <source>That folder&apos;s add-on is open. Close it first, or choose another folder.</source>
        <translation>L’extension de ce dossier est ouverte. Fermez-la d’abord, ou choisissez un autre dossier.</translation>
    </message>
    <message>
        <source>%1 holds an earlier result.</source>
        <translation>%1 contient un résultat précédent.</translation>
    </message>
    <message>
        <source>The files that are replaced are kept as backups.</source>
        <translation>Les fichiers remplacés sont conservés comme sauvegardes.</translation>
    </message>
    <message>
        <source>Replace It</source>
        <translation>Le remplacer</translation>
    </message>
    <message>
        <source>Nothing was written.</source>
        <translation>Rien n’a été écrit.</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::EditWarnings</name>
    <message>
        <source>%1 is gone, but is still used by %2.</source>
        <translation>%1 n’existe plus, mais est encore utilisé par %2.</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::EulerEditor</name>
    <message>
        <source>Degrees about %1</source>
        <translation>Degrés autour de %1</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::ExportDialog</name>
    <message>
        <source>The whole character: base and add-ons, merged</source>
        <translation>Tout le personnage&#xa0;: base et extensions fusionnées</translation>
    </message>
    <message>
        <source>The preview, baked as a clip of</source>
        <translation>L’aperçu, précalculé en un clip de</translation>
    </message>
    <message>
        <source>Export GLB</source>
        <translation>Exporter en GLB</translation>
    </message>
    <message>
        <source>Seconds to bake</source>
        <translation>Secondes à précalculer</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exporter…</translation>
    </message>
    <message>
        <source>Export the bones, and also:</source>
        <translation>Exporter les os, ainsi que&#xa0;:</translation>
    </message>
    <message>
        <source>Binary glTF (*.glb)</source>
        <translation>glTF binaire (*.glb)</translation>
    </message>
    <message>
        <source>The meshes on show, with their weights, materials and textures</source>
        <translation>Les maillages affichés, avec leurs poids, matériaux et textures</translation>
    </message>
    <message>
        <source>All of the scene&apos;s clips (%1), each baked once</source>
        <translation>Tous les clips de la scène (%1), chacun précalculé une fois</translation>
    </message>
    <message>
        <source>What is left out</source>
        <translation>Ce qui est omis</translation>
    </message>
    <message>
        <source>Nothing.</source>
        <translation>Rien.</translation>
    </message>
    <message>
        <source>Left out:</source>
        <translation>Omis&#xa0;:</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::ExportPage</name>
    <message>
        <source>Writes these meshes as the GLB that AnvilToolkit imports. It finds each material by the game&apos;s ID.</source>
        <translation>Écrit ces maillages dans le GLB qu’importe AnvilToolkit, qui trouve chaque matériau par son ID dans le jeu.</translation>
    </message>
    <message>
        <source>Meshes to export</source>
        <translation>Maillages à exporter</translation>
    </message>
    <message>
        <source>The scene has no mesh yet.</source>
        <translation>La scène n’a pas encore de maillage.</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exporter…</translation>
    </message>
    <message>
        <source>Material ID of %1</source>
        <translation>ID du matériau %1</translation>
    </message>
    <message>
        <source>Material ID</source>
        <translation>ID du matériau</translation>
    </message>
    <message>
        <source>A Material ID is a whole number in decimal, and &quot;%1&quot; is none.</source>
        <translation>Un ID de matériau est un entier en décimal, et «&#xa0;%1&#xa0;» n’en est pas un.</translation>
    </message>
    <message>
        <source>Set Material ID</source>
        <translation>Définir l’ID du matériau</translation>
    </message>
    <message>
        <source>Export for the Toolkit</source>
        <translation>Exporter pour le toolkit</translation>
    </message>
    <message>
        <source>%1 was written.</source>
        <translation>%1 a été écrit.</translation>
    </message>
    <message>
        <source>Nothing was exported.</source>
        <translation>Rien n’a été exporté.</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::FieldEditor</name>
    <message>
        <source>Set %1</source>
        <translation>Définir %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a finite number.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un nombre fini.</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::FieldGrid</name>
    <message>
        <source>Show More</source>
        <translation>Afficher plus</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::FileCommands</name>
    <message>
        <source>Untitled %1</source>
        <translation>Sans titre %1</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n error(s) that may crash the game.</source>
        <translation>
            <numerusform>%1 a %n erreur qui peut faire planter le jeu.</numerusform>
            <numerusform>%1 a %n erreurs qui peuvent faire planter le jeu.</numerusform>
        </translation>
    </message>
    <message>
        <source>Save Anyway</source>
        <translation>Enregistrer quand même</translation>
    </message>
    <message>
        <source>The file cannot be opened.</source>
        <translation>Impossible d’ouvrir le fichier.</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Ouvrir</translation>
    </message>
    <message>
        <source>%1 has changed on disk since you opened it.</source>
        <translation>%1 a changé sur le disque depuis son ouverture.</translation>
    </message>
    <message>
        <source>If you save over it, that version is kept as the backup.</source>
        <translation>Si vous l’écrasez, cette version est conservée comme sauvegarde.</translation>
    </message>
    <message>
        <source>Save Over It</source>
        <translation>Écraser</translation>
    </message>
    <message>
        <source>The file was not saved.</source>
        <translation>Le fichier n’a pas été enregistré.</translation>
    </message>
    <message>
        <source>The file was not saved. Your edits are still here.</source>
        <translation>Le fichier n’a pas été enregistré. Vos modifications sont toujours là.</translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation>Enregistrer les modifications de %1&#xa0;?</translation>
    </message>
    <message>
        <source>They are lost if you do not.</source>
        <translation>Sinon, elles seront perdues.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Ne pas enregistrer</translation>
    </message>
    <message>
        <source>The skeleton cannot be converted without losing data.</source>
        <translation>Le squelette ne peut pas être converti sans perte de données.</translation>
    </message>
    <message>
        <source>This is a converted copy, not yet saved.</source>
        <translation>Ceci est une copie convertie, pas encore enregistrée.</translation>
    </message>
    <message>
        <source>The spelling of %1 is inferred.</source>
        <translation>L’orthographe de %1 est déduite.</translation>
    </message>
    <message>
        <source>Load Bone Names</source>
        <translation>Charger des noms d’os</translation>
    </message>
    <message>
        <source>Name lists (*.txt *.csv *.tsv);;All files (*)</source>
        <translation>Listes de noms (*.txt *.csv *.tsv);;Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>The names cannot be loaded.</source>
        <translation>Impossible de charger les noms.</translation>
    </message>
    <message numerus="yes">
        <source>Loaded %n name(s). The list is read again at each start.</source>
        <translation>
            <numerusform>%n nom chargé. La liste est relue à chaque démarrage.</numerusform>
            <numerusform>%n noms chargés. La liste est relue à chaque démarrage.</numerusform>
        </translation>
    </message>
    <message>
        <source>Not all that %1 was last seen with could be opened.</source>
        <translation>Tout ce qui accompagnait %1 la dernière fois n’a pas pu être ouvert.</translation>
    </message>
    <message>
        <source>All that Rigsmith reads</source>
        <translation>Tout ce que lit Rigsmith</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Save %1 As</source>
        <translation>Enregistrer %1 sous</translation>
    </message>
    <message>
        <source>%1 is open too. Close it first, or choose another name.</source>
        <translation>%1 est ouvert aussi. Fermez-le d’abord, ou choisissez un autre nom.</translation>
    </message>
    <message>
        <source>%1 has no file yet.</source>
        <translation>%1 n’a pas encore de fichier.</translation>
    </message>
    <message>
        <source>A scene only names its files, so this one must be saved first.</source>
        <translation>Une scène ne fait que nommer ses fichiers&#xa0;: celui-ci doit d’abord être enregistré.</translation>
    </message>
    <message>
        <source>Save It…</source>
        <translation>L’enregistrer…</translation>
    </message>
    <message>
        <source>This scene holds which base, add-ons, meshes, clips and graphs go together.</source>
        <translation>Cette scène retient quels base, add-ons, maillages, clips et graphes vont ensemble.</translation>
    </message>
    <message>
        <source>The example&apos;s files cannot be made or read.</source>
        <translation>Les fichiers de l’exemple ne peuvent pas être créés ou lus.</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::FitStep</name>
    <message>
        <source>Use the Best Fit</source>
        <translation>Utiliser le meilleur ajustement</translation>
    </message>
    <message>
        <source>What the fit did</source>
        <translation>Effets de l’ajustement</translation>
    </message>
    <message>
        <source>Overall scale</source>
        <translation>Échelle générale</translation>
    </message>
    <message>
        <source>The size of the trunk and head, and the thickness of the limbs.</source>
        <translation>La taille du tronc et de la tête, et l’épaisseur des membres.</translation>
    </message>
    <message>
        <source>Shoulder width</source>
        <translation>Largeur d’épaules</translation>
    </message>
    <message>
        <source>At 100% the arms start at the game&apos;s shoulder joints.</source>
        <translation>À 100 %, les bras partent des épaules du jeu.</translation>
    </message>
    <message>
        <source>Heel height</source>
        <translation>Hauteur des talons</translation>
    </message>
    <message>
        <source>Raises the heels. The toes stay on the ground.</source>
        <translation>Relève les talons. Les orteils restent au sol.</translation>
    </message>
    <message>
        <source>The game&apos;s animations fix where the joints are, so the mesh is moved onto them.</source>
        <translation>Les animations du jeu fixent la place des articulations&#xa0;: le maillage est donc déplacé sur elles.</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::FlagEditor</name>
    <message>
        <source>mixed</source>
        <translation>mixte</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::GarmentPanel</name>
    <message>
        <source>Properties</source>
        <translation>Propriétés</translation>
    </message>
    <message>
        <source>Ring</source>
        <translation>Anneau</translation>
    </message>
    <message>
        <source>Weights</source>
        <translation>Poids</translation>
    </message>
    <message>
        <source>Collision</source>
        <translation>Collision</translation>
    </message>
    <message>
        <source>Tune</source>
        <translation>Régler</translation>
    </message>
    <message>
        <source>Export for the toolkit</source>
        <translation>Export pour le toolkit</translation>
    </message>
    <message>
        <source>Garment</source>
        <translation>Vêtement</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::GraphCanvas</name>
    <message>
        <source>States and links</source>
        <translation>États et liens</translation>
    </message>
    <message>
        <source>Add State</source>
        <translation>Ajouter un état</translation>
    </message>
    <message>
        <source>State</source>
        <translation>État</translation>
    </message>
    <message>
        <source>This view has no states. Right-click to add one.</source>
        <translation>Cette vue n’a aucun état. Faites un clic droit pour en ajouter un.</translation>
    </message>
    <message>
        <source>Move State</source>
        <translation>Déplacer l’état</translation>
    </message>
    <message>
        <source>Add Link</source>
        <translation>Ajouter un lien</translation>
    </message>
    <message>
        <source>Show a State Here…</source>
        <translation>Afficher un état ici…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Tout cadrer</translation>
    </message>
    <message>
        <source>Show State</source>
        <translation>Afficher l’état</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::GraphCommands</name>
    <message>
        <source>Close Graph</source>
        <translation>Fermer le graphe</translation>
    </message>
    <message>
        <source>Open Animation Graph</source>
        <translation>Ouvrir un graphe d’animation</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::GraphPanel</name>
    <message>
        <source>All states</source>
        <translation>Tous les états</translation>
    </message>
    <message>
        <source>An upper-body graph plays over the full-body one. Open one, or start a new one.</source>
        <translation>Un graphe du haut du corps se joue par-dessus celui du corps entier. Ouvrez-en un, ou créez-en un.</translation>
    </message>
    <message>
        <source>A graph plays starts, stops and jumps on demand, to show how the physics reacts.</source>
        <translation>Un graphe joue départs, arrêts et sauts à la demande, pour montrer comment réagit la physique.</translation>
    </message>
    <message>
        <source>No graph</source>
        <translation>Aucun graphe</translation>
    </message>
    <message>
        <source>Open, save or close a graph</source>
        <translation>Ouvrir, enregistrer ou fermer un graphe</translation>
    </message>
    <message>
        <source>Problems (%1)</source>
        <translation>Problèmes (%1)</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problèmes</translation>
    </message>
    <message>
        <source>pose held; see Clips</source>
        <translation>pose maintenue&#xa0;; voir Clips</translation>
    </message>
    <message>
        <source>Arrows steer, Shift runs, J jumps</source>
        <translation>Flèches&#xa0;: diriger, Maj&#xa0;: courir, J&#xa0;: sauter</translation>
    </message>
    <message>
        <source>Turn on Drive Preview to play it</source>
        <translation>Activez Piloter l’aperçu pour le jouer</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>Calque</translation>
    </message>
    <message>
        <source>Full body</source>
        <translation>Corps entier</translation>
    </message>
    <message>
        <source>Upper body</source>
        <translation>Haut du corps</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Vue</translation>
    </message>
    <message>
        <source>Add a state</source>
        <translation>Ajouter un état</translation>
    </message>
    <message>
        <source>Drive Preview</source>
        <translation>Piloter l’aperçu</translation>
    </message>
    <message>
        <source>Let the graph move the character. The arrow keys steer, Shift runs and J jumps.</source>
        <translation>Laisser le graphe déplacer le personnage. Les flèches dirigent, Maj fait courir et J sauter.</translation>
    </message>
    <message>
        <source>Graph file</source>
        <translation>Fichier du graphe</translation>
    </message>
    <message>
        <source>New Graph</source>
        <translation>Nouveau graphe</translation>
    </message>
    <message>
        <source>Open Graph…</source>
        <translation>Ouvrir un graphe…</translation>
    </message>
    <message>
        <source>Built-in Locomotion</source>
        <translation>Locomotion intégrée</translation>
    </message>
    <message>
        <source>Save Graph</source>
        <translation>Enregistrer le graphe</translation>
    </message>
    <message>
        <source>Save Graph As…</source>
        <translation>Enregistrer le graphe sous…</translation>
    </message>
    <message>
        <source>Close Graph</source>
        <translation>Fermer le graphe</translation>
    </message>
    <message>
        <source>Try Built-in Locomotion</source>
        <translation>Essayer la locomotion intégrée</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>Entrées</translation>
    </message>
    <message>
        <source>Query</source>
        <translation>Requête</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Édition</translation>
    </message>
    <message>
        <source>Clips</source>
        <translation>Clips</translation>
    </message>
    <message>
        <source>Animation graph</source>
        <translation>Graphe d’animation</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::GraphProblemList</name>
    <message>
        <source>Graph problems</source>
        <translation>Problèmes du graphe</translation>
    </message>
    <message>
        <source>No problems found. Any that come up while it runs will show here.</source>
        <translation>Aucun problème. Ceux qui surviendront pendant la lecture s’afficheront ici.</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>ligne %1</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::ImportDialog</name>
    <message>
        <source>Re-aim along +X</source>
        <translation>Réorienter selon +X</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>Importer %1</translation>
    </message>
    <message>
        <source>What the import does</source>
        <translation>Ce que fait l’import</translation>
    </message>
    <message>
        <source>The joints are taken as they are.</source>
        <translation>Les articulations sont prises telles quelles.</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importer</translation>
    </message>
    <message>
        <source>A new skeleton</source>
        <translation>Un nouveau squelette</translation>
    </message>
    <message>
        <source>Bones added to %1</source>
        <translation>Des os ajoutés à %1</translation>
    </message>
    <message>
        <source>Leave as it is</source>
        <translation>Laisser tel quel</translation>
    </message>
    <message>
        <source>Turn from %1 to +X</source>
        <translation>Tourner de %1 vers +X</translation>
    </message>
    <message>
        <source>Import as</source>
        <translation>Importer comme</translation>
    </message>
    <message>
        <source>Dialect</source>
        <translation>Dialecte</translation>
    </message>
    <message>
        <source>Up axis</source>
        <translation>Axe haut</translation>
    </message>
    <message>
        <source>The toolkit&apos;s GLB files need +Z.</source>
        <translation>Les fichiers GLB du toolkit nécessitent +Z.</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Échelle</translation>
    </message>
    <message>
        <source>Metres in one unit of the file.</source>
        <translation>Mètres par unité du fichier.</translation>
    </message>
    <message>
        <source>Facing</source>
        <translation>Orientation</translation>
    </message>
    <message>
        <source>Bones</source>
        <translation>Os</translation>
    </message>
    <message>
        <source>Physics needs it for Blender&apos;s bones.</source>
        <translation>La physique en a besoin pour les os de Blender.</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Toutes</translation>
    </message>
    <message>
        <source>Bind pose (rest position)</source>
        <translation>Pose de liaison (position de repos)</translation>
    </message>
    <message>
        <source>As posed in the file</source>
        <translation>Comme posé dans le fichier</translation>
    </message>
    <message>
        <source>Armature</source>
        <translation>Armature</translation>
    </message>
    <message>
        <source>Pose</source>
        <translation>Pose</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::ImportPreview</name>
    <message>
        <source>Preview</source>
        <translation>Aperçu</translation>
    </message>
    <message>
        <source>Drag to turn, and scroll to zoom. The short red lines are the bones&apos; own +X.</source>
        <translation>Glissez pour tourner, molette pour zoomer. Les petits traits rouges sont le +X des os.</translation>
    </message>
    <message>
        <source>+X, forward</source>
        <translation>+X, avant</translation>
    </message>
    <message>
        <source>There is nothing to import with these settings.</source>
        <translation>Rien à importer avec ces réglages.</translation>
    </message>
    <message>
        <source>Bones: %1    Size: %2 × %3 × %4 m</source>
        <translation>Os&#xa0;: %1    Taille&#xa0;: %2 × %3 × %4 m</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::InputsPage</name>
    <message>
        <source>%1, priority %2. The preview supplies it until you set it.</source>
        <translation>%1, priorité %2. L’aperçu fournit la valeur tant que vous ne la définissez pas.</translation>
    </message>
    <message>
        <source>%1, priority %2.</source>
        <translation>%1, priorité %2.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatique</translation>
    </message>
    <message>
        <source>Not Set</source>
        <translation>Non défini</translation>
    </message>
    <message>
        <source>Player</source>
        <translation>Joueur</translation>
    </message>
    <message>
        <source>Passes over the states that are skipped for players.</source>
        <translation>Passe les états qui sont sautés pour les joueurs.</translation>
    </message>
    <message>
        <source>In a hurry</source>
        <translation>Pressé</translation>
    </message>
    <message>
        <source>Cuts short the states that can be hurried.</source>
        <translation>Abrège les états qui peuvent l’être.</translation>
    </message>
    <message>
        <source>Manual phase</source>
        <translation>Phase manuelle</translation>
    </message>
    <message>
        <source>Poses the animations that have Manual update.</source>
        <translation>Fixe la pose des animations en Mise à jour manuelle.</translation>
    </message>
    <message>
        <source>not set</source>
        <translation>non défini</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::ItemEditor</name>
    <message>
        <source>Remove the link</source>
        <translation>Retirer le lien</translation>
    </message>
    <message>
        <source>Click a state or a link to edit it. Ctrl+drag from one state to another links them.</source>
        <translation>Cliquez sur un état ou un lien pour le modifier. Ctrl+glisser d’un état à un autre les relie.</translation>
    </message>
    <message>
        <source>Randomizer sets</source>
        <translation>Ensembles aléatoires</translation>
    </message>
    <message>
        <source>Add a randomizer set</source>
        <translation>Ajouter un ensemble aléatoire</translation>
    </message>
    <message>
        <source>Add Randomizer Set</source>
        <translation>Ajouter un ensemble aléatoire</translation>
    </message>
    <message>
        <source>Rename State</source>
        <translation>Renommer l’état</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Remove the state</source>
        <translation>Retirer l’état</translation>
    </message>
    <message>
        <source>Playing</source>
        <translation>Lecture</translation>
    </message>
    <message>
        <source>Set Criterion</source>
        <translation>Définir le critère</translation>
    </message>
    <message>
        <source>Select when</source>
        <translation>Sélectionner si</translation>
    </message>
    <message>
        <source>Add a criterion</source>
        <translation>Ajouter un critère</translation>
    </message>
    <message>
        <source>any value</source>
        <translation>toute valeur</translation>
    </message>
    <message>
        <source>A value, or a range such as 0 .. 1. Left empty, it cancels an inherited criterion.</source>
        <translation>Une valeur, ou une plage comme 0 .. 1. Laissé vide, annule un critère hérité.</translation>
    </message>
    <message>
        <source>Remove the criterion</source>
        <translation>Retirer le critère</translation>
    </message>
    <message>
        <source>Links to</source>
        <translation>Liens vers</translation>
    </message>
    <message>
        <source>Add a link</source>
        <translation>Ajouter un lien</translation>
    </message>
    <message>
        <source>Add Link</source>
        <translation>Ajouter un lien</translation>
    </message>
    <message>
        <source>Remove the set</source>
        <translation>Retirer l’ensemble</translation>
    </message>
    <message>
        <source>Chance %1%</source>
        <translation>Chance %1&#xa0;%</translation>
    </message>
    <message>
        <source>Remove the animation</source>
        <translation>Retirer l’animation</translation>
    </message>
    <message>
        <source>Another animation</source>
        <translation>Autre animation</translation>
    </message>
    <message>
        <source>Add an animation</source>
        <translation>Ajouter une animation</translation>
    </message>
    <message>
        <source>Add Animation</source>
        <translation>Ajouter une animation</translation>
    </message>
    <message>
        <source>Set %1</source>
        <translation>Définir %1</translation>
    </message>
    <message>
        <source>none</source>
        <translation>aucun</translation>
    </message>
    <message>
        <source>unreadable</source>
        <translation>illisible</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>Entrées</translation>
    </message>
    <message>
        <source>Add an input</source>
        <translation>Ajouter une entrée</translation>
    </message>
    <message>
        <source>One of several keys</source>
        <translation>Une clé parmi plusieurs</translation>
    </message>
    <message>
        <source>A whole number</source>
        <translation>Un nombre entier</translation>
    </message>
    <message>
        <source>Any number</source>
        <translation>Un nombre quelconque</translation>
    </message>
    <message>
        <source>Add Input</source>
        <translation>Ajouter une entrée</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>Vues</translation>
    </message>
    <message>
        <source>Add a view</source>
        <translation>Ajouter une vue</translation>
    </message>
    <message>
        <source>Add View</source>
        <translation>Ajouter une vue</translation>
    </message>
    <message>
        <source>Modifiers</source>
        <translation>Modificateurs</translation>
    </message>
    <message>
        <source>Add a modifier</source>
        <translation>Ajouter un modificateur</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>Ajouter %1</translation>
    </message>
    <message>
        <source>‹ Back to the list</source>
        <translation>‹ Retour à la liste</translation>
    </message>
    <message>
        <source>Its keys</source>
        <translation>Ses clés</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Plage</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>Par défaut</translation>
    </message>
    <message>
        <source>This kind has no effect here.</source>
        <translation>Ce type est sans effet ici.</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Entrée</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>Attach a modifier</source>
        <translation>Attacher un modificateur</translation>
    </message>
    <message>
        <source>The graph has no modifiers. Click the diagram&apos;s background to add one.</source>
        <translation>Le graphe n’a pas de modificateur. Cliquez sur le fond du diagramme pour en ajouter un.</translation>
    </message>
    <message>
        <source>Attach Modifier</source>
        <translation>Attacher un modificateur</translation>
    </message>
    <message>
        <source>Detach the modifier</source>
        <translation>Détacher le modificateur</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::LineRow</name>
    <message>
        <source>Quads: %1
Triangles: %2</source>
        <translation>Quads&#xa0;: %1
Triangles&#xa0;: %2</translation>
    </message>
    <message>
        <source>None yet. Another constraint&apos;s menu moves it here.</source>
        <translation>Aucun. Le menu d’une autre contrainte permet de la placer ici.</translation>
    </message>
    <message>
        <source>Drag the bone in the view to where this pose should put it.</source>
        <translation>Dans la vue, amenez l’os là où cette pose doit le mettre.</translation>
    </message>
    <message>
        <source>Pick</source>
        <translation>Désigner</translation>
    </message>
    <message>
        <source>Faces tie neighbouring particles together. Pick their corners in the view.</source>
        <translation>Les faces relient les particules voisines. Désignez leurs coins dans la vue.</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::LivelinessSlider</name>
    <message>
        <source>From calm to lively</source>
        <translation>De calme à vif</translation>
    </message>
    <message>
        <source>Calm</source>
        <translation>Calme</translation>
    </message>
    <message>
        <source>Lively</source>
        <translation>Vif</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::MainWindow</name>
    <message>
        <source>Orbit: middle button or Alt+drag · Pan: add Shift · Zoom: wheel</source>
        <translation>Orbite&#xa0;: bouton du milieu ou Alt+glisser · Panoramique&#xa0;: avec Maj · Zoom&#xa0;: molette</translation>
    </message>
    <message>
        <source>%1 selected</source>
        <translation>Sélection&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::ManualWindow</name>
    <message>
        <source>Contents</source>
        <translation>Sommaire</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Manuel</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Précédent</translation>
    </message>
    <message>
        <source>Find on this page</source>
        <translation>Chercher dans cette page</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::MapStep</name>
    <message>
        <source>Forget My Pairs</source>
        <translation>Oublier mes paires</translation>
    </message>
    <message>
        <source>The main joints all have partners.</source>
        <translation>Les articulations principales ont toutes un partenaire.</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::ModelCommands</name>
    <message>
        <source>Import</source>
        <translation>Importer</translation>
    </message>
    <message>
        <source>Add Meshes</source>
        <translation>Ajouter des maillages</translation>
    </message>
    <message>
        <source>Add Clips</source>
        <translation>Ajouter des clips</translation>
    </message>
    <message>
        <source>What should be taken from %1?</source>
        <translation>Que faut-il prendre dans %1&#xa0;?</translation>
    </message>
    <message>
        <source>Meshes and clips are shown on the open skeleton, and do not change it.</source>
        <translation>Les maillages et les clips s’affichent sur le squelette ouvert, sans le modifier.</translation>
    </message>
    <message>
        <source>Its Mesh</source>
        <translation>Son maillage</translation>
    </message>
    <message>
        <source>Its Clips</source>
        <translation>Ses clips</translation>
    </message>
    <message>
        <source>Its Bones…</source>
        <translation>Ses os…</translation>
    </message>
    <message>
        <source>A model.cfg needs choices. Use File &gt; Import, or rigsmith-cli import.</source>
        <translation>Un model.cfg demande des choix. Utilisez Fichier &gt; Importer, ou rigsmith-cli import.</translation>
    </message>
    <message>
        <source>Import Bones</source>
        <translation>Importer des os</translation>
    </message>
    <message>
        <source>%1 was written.</source>
        <translation>%1 a été écrit.</translation>
    </message>
    <message>
        <source>Nothing was exported.</source>
        <translation>Rien n’a été exporté.</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>Importer %1</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::ModifierCommands</name>
    <message>
        <source>skipped</source>
        <translation>ignoré</translation>
    </message>
    <message>
        <source>not simulated</source>
        <translation>non simulé</translation>
    </message>
    <message>
        <source>recovered</source>
        <translation>reconstitué</translation>
    </message>
    <message>
        <source>The preview follows maths that others recovered from a game&apos;s code.</source>
        <translation>L’aperçu suit des calculs que d’autres ont reconstitués à partir du code d’un jeu.</translation>
    </message>
    <message>
        <source>approximated</source>
        <translation>approché</translation>
    </message>
    <message>
        <source>The game&apos;s maths is unknown, so the preview is a guess from the fields.</source>
        <translation>Les calculs du jeu sont inconnus&#xa0;: l’aperçu est une supposition d’après les champs.</translation>
    </message>
    <message>
        <source>Some of its field names are Rigsmith&apos;s own, so the toolkit may not import it.</source>
        <translation>Certains noms de ses champs sont propres à Rigsmith&#xa0;; le toolkit pourrait ne pas l’importer.</translation>
    </message>
    <message>
        <source>Move into the List reflex3/%1</source>
        <translation>Déplacer dans la liste reflex3/%1</translation>
    </message>
    <message>
        <source>Move into a List</source>
        <translation>Déplacer dans une liste</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copier</translation>
    </message>
    <message>
        <source>Set the Offset to Keep the Rest Pose</source>
        <translation>Régler le décalage pour garder la pose de repos</translation>
    </message>
    <message>
        <source>Set Offset</source>
        <translation>Régler le décalage</translation>
    </message>
    <message>
        <source>Open %1</source>
        <translation>Ouvrir %1</translation>
    </message>
    <message>
        <source>Not for %1</source>
        <translation>Pas pour %1</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>Ajouter %1</translation>
    </message>
    <message>
        <source>Paste Modifiers</source>
        <translation>Coller les modificateurs</translation>
    </message>
    <message>
        <source>Looking through your exports…</source>
        <translation>Parcours de vos exports…</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
    <message>
        <source>Folder of Exported Skeletons</source>
        <translation>Dossier de squelettes exportés</translation>
    </message>
    <message>
        <source>No skeleton in that folder has modifiers.</source>
        <translation>Aucun squelette de ce dossier n’a de modificateurs.</translation>
    </message>
    <message>
        <source>New modifiers of these classes will be cloned from your exports: %1.</source>
        <translation>Les nouveaux modificateurs de ces classes seront clonés depuis vos exports&#xa0;: %1.</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::NoticeBar</name>
    <message>
        <source>Show All</source>
        <translation>Tout afficher</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>What Changed</source>
        <translation>Ce qui a changé</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::NumberBox</name>
    <message>
        <source>mixed</source>
        <translation>mixte</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::OpenDocument</name>
    <message>
        <source>Toolkit XML (*.xml *.XML);;All files (*)</source>
        <translation>XML du toolkit (*.xml *.XML);;Tous les fichiers (*)</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::OpenGraph</name>
    <message>
        <source>Locomotion</source>
        <translation>Locomotion</translation>
    </message>
    <message>
        <source>New graph</source>
        <translation>Nouveau graphe</translation>
    </message>
    <message>
        <source>Animation graphs (*.xml);;All files (*)</source>
        <translation>Graphes d’animation (*.xml);;Tous les fichiers (*)</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::OpenScene</name>
    <message>
        <source>Untitled</source>
        <translation>Sans titre</translation>
    </message>
    <message>
        <source>Rigsmith scenes (*.rigscene)</source>
        <translation>Scènes Rigsmith (*.rigscene)</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::PartsPopup</name>
    <message>
        <source>Meshes</source>
        <translation>Maillages</translation>
    </message>
    <message>
        <source>Materials</source>
        <translation>Matériaux</translation>
    </message>
    <message>
        <source>Show %1</source>
        <translation>Afficher %1</translation>
    </message>
    <message>
        <source>Hide %1</source>
        <translation>Masquer %1</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::PlaceEditor</name>
    <message>
        <source>Degrees about %1</source>
        <translation>Degrés autour de %1</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::PortCommands</name>
    <message>
        <source>%1 has changed, and is shown with the old add-on. Port it again to bring the add-on and mesh.glb up to date.</source>
        <translation>%1 a changé, et s’affiche avec l’ancienne extension. Portez-le à nouveau pour mettre à jour l’extension et mesh.glb.</translation>
    </message>
    <message>
        <source>The file cannot be used.</source>
        <translation>Le fichier ne peut pas être utilisé.</translation>
    </message>
    <message>
        <source>Write into %1, which is not empty?</source>
        <translation>Écrire dans %1, qui n’est pas vide&#xa0;?</translation>
    </message>
    <message>
        <source>An earlier port there is replaced, with any changes that you made to it. Its files are kept as backups.</source>
        <translation>Un portage antérieur y sera remplacé, avec vos modifications. Ses fichiers sont gardés en copies de sauvegarde.</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>Écrire</translation>
    </message>
    <message>
        <source>Nothing was written.</source>
        <translation>Rien n’a été écrit.</translation>
    </message>
    <message>
        <source>The port was written to %1. Its report.txt lists the steps that are left in the toolkit.</source>
        <translation>Le portage a été écrit dans %1. Son fichier report.txt liste les étapes qui restent à faire dans le toolkit.</translation>
    </message>
    <message>
        <source>The file cannot be opened.</source>
        <translation>Impossible d’ouvrir le fichier.</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::PortDialog</name>
    <message>
        <source>Back</source>
        <translation>Précédent</translation>
    </message>
    <message>
        <source>Port a Character</source>
        <translation>Porter un personnage</translation>
    </message>
    <message>
        <source>Model and Base</source>
        <translation>Modèle et base</translation>
    </message>
    <message>
        <source>Bone Map</source>
        <translation>Correspondance des os</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Ajustement</translation>
    </message>
    <message>
        <source>Chains</source>
        <translation>Chaînes</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Résultat</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Leave without saving the port?</source>
        <translation>Quitter sans enregistrer le portage&#xa0;?</translation>
    </message>
    <message>
        <source>Nothing has been written, and your settings will be lost.</source>
        <translation>Rien n’a été écrit, et vos réglages seront perdus.</translation>
    </message>
    <message>
        <source>Leave</source>
        <translation>Quitter</translation>
    </message>
    <message>
        <source>Save and Open</source>
        <translation>Enregistrer et ouvrir</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Suivant</translation>
    </message>
    <message>
        <source>The character will run here.</source>
        <translation>Le personnage courra ici.</translation>
    </message>
    <message>
        <source>On its own skeleton</source>
        <translation>Sur son propre squelette</translation>
    </message>
    <message>
        <source>Updating…</source>
        <translation>Mise à jour…</translation>
    </message>
    <message>
        <source>With first values. The last step tunes them.</source>
        <translation>Avec des valeurs initiales. La dernière étape les règle.</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::PortSession</name>
    <message>
        <source>The file holds no mesh. Choose the character&apos;s own file.</source>
        <translation>Le fichier ne contient aucun maillage. Choisissez celui du personnage.</translation>
    </message>
    <message>
        <source>This is not a skeleton.</source>
        <translation>Ceci n’est pas un squelette.</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::ProblemsPanel</name>
    <message>
        <source>Problems</source>
        <translation>Problèmes</translation>
    </message>
    <message>
        <source>No problems found. Any that an edit causes will show here.</source>
        <translation>Aucun problème. Ceux que causera une modification s’afficheront ici.</translation>
    </message>
    <message>
        <source>Apply the Fix</source>
        <translation>Corriger</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>ligne %1</translation>
    </message>
    <message>
        <source>Fix: %1</source>
        <translation>Correction&#xa0;: %1</translation>
    </message>
    <message>
        <source>Or: %1</source>
        <translation>Ou&#xa0;: %1</translation>
    </message>
    <message>
        <source>Fix All</source>
        <translation>Tout corriger</translation>
    </message>
    <message>
        <source>Apply every fix that needs no decision, as one step.</source>
        <translation>Appliquer en une étape toutes les corrections qui ne demandent aucun choix.</translation>
    </message>
    <message>
        <source>%1 problems of one kind in %2:</source>
        <translation>%1 problèmes du même genre dans %2&#xa0;:</translation>
    </message>
    <message>
        <source>%1 like this: %2</source>
        <translation>%1 comme celui-ci&#xa0;: %2</translation>
    </message>
    <message>
        <source>Fold</source>
        <translation>Replier</translation>
    </message>
    <message>
        <source>List them</source>
        <translation>Les lister</translation>
    </message>
    <message>
        <source>Fix all: %1</source>
        <translation>Tout corriger&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::ProgressDialog</name>
    <message>
        <source>Opening</source>
        <translation>Ouverture</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>Lecture de %1</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::ProgressRow</name>
    <message>
        <source>Progress</source>
        <translation>Progression</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::PropertyPanel</name>
    <message>
        <source>Bone</source>
        <translation>Os</translation>
    </message>
    <message>
        <source>Transform</source>
        <translation>Transformation</translation>
    </message>
    <message>
        <source>Add Reflex3…</source>
        <translation>Ajouter Reflex3…</translation>
    </message>
    <message>
        <source>xyzw</source>
        <translation>xyzw</translation>
    </message>
    <message>
        <source>Show rotations as quaternions</source>
        <translation>Afficher les rotations en quaternions</translation>
    </message>
    <message numerus="yes">
        <source>%n bone(s)</source>
        <translation>
            <numerusform>%n os</numerusform>
            <numerusform>%n os</numerusform>
        </translation>
    </message>
    <message>
        <source>Hash %1 · %2</source>
        <translation>Hash %1 · %2</translation>
    </message>
    <message>
        <source>A change applies to all of them.</source>
        <translation>Une modification s’applique à tous.</translation>
    </message>
    <message>
        <source>Other fields</source>
        <translation>Autres champs</translation>
    </message>
    <message>
        <source>Select a bone to edit it.</source>
        <translation>Sélectionnez un os pour le modifier.</translation>
    </message>
    <message>
        <source>Point at a field to read what it does. Drag a number sideways to change it.</source>
        <translation>Survolez un champ pour lire son rôle. Faites glisser un nombre latéralement pour le changer.</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::QueryList</name>
    <message>
        <source>State Query</source>
        <translation>Requête d’états</translation>
    </message>
    <message>
        <source>rank %1</source>
        <translation>rang %1</translation>
    </message>
    <message>
        <source>%1 Change the inputs or a state&apos;s criteria.</source>
        <translation>%1 Changez les entrées ou les critères d’un état.</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::RangeEditor</name>
    <message>
        <source>Set %1</source>
        <translation>Définir %1</translation>
    </message>
    <message>
        <source>%1, from</source>
        <translation>%1, de</translation>
    </message>
    <message>
        <source>%1, to</source>
        <translation>%1, à</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a finite number.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un nombre fini.</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::Recovery</name>
    <message>
        <source>Recovery copies cannot be written to %1, so save often.</source>
        <translation>Les copies de récupération ne peuvent pas être écrites dans %1 ; enregistrez souvent.</translation>
    </message>
    <message>
        <source>Rigsmith did not close properly. Restore the unsaved work?</source>
        <translation>Rigsmith ne s’est pas fermé correctement. Restaurer le travail non enregistré ?</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Restaurer</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Ne pas enregistrer</translation>
    </message>
    <message>
        <source>Not everything could be restored.</source>
        <translation>Tout n’a pas pu être restauré.</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::ResultStep</name>
    <message>
        <source>Report</source>
        <translation>Rapport</translation>
    </message>
    <message>
        <source>What was made and guessed will be listed here.</source>
        <translation>Ce qui a été créé et deviné sera listé ici.</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Dossier</translation>
    </message>
    <message>
        <source>Choose the folder</source>
        <translation>Choisir le dossier</translation>
    </message>
    <message>
        <source>It gets the add-on, the mesh for the toolkit, the report, and a scene in which all stays editable.</source>
        <translation>Il reçoit l’extension, le maillage pour le toolkit, le rapport, et une scène où tout reste modifiable.</translation>
    </message>
    <message>
        <source>Cancel Tuning</source>
        <translation>Annuler le réglage</translation>
    </message>
    <message>
        <source>Start Again</source>
        <translation>Relancer</translation>
    </message>
    <message>
        <source>The character is ready for %1.</source>
        <translation>Le personnage est prêt pour %1.</translation>
    </message>
    <message>
        <source>Guessed or missed:</source>
        <translation>Deviné ou manqué&#xa0;:</translation>
    </message>
    <message>
        <source>The character could not be ported.</source>
        <translation>Le personnage n’a pas pu être porté.</translation>
    </message>
    <message>
        <source>Building the add-on and tuning its chains…</source>
        <translation>Création de l’extension et réglage de ses chaînes…</translation>
    </message>
    <message>
        <source>The tuning was cancelled.</source>
        <translation>Le réglage a été annulé.</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::RiggingCommands</name>
    <message>
        <source>Aim %1</source>
        <translation>Orienter %1</translation>
    </message>
    <message>
        <source>Subdivide %1</source>
        <translation>Subdiviser %1</translation>
    </message>
    <message>
        <source>Mirror %1</source>
        <translation>Symétriser %1</translation>
    </message>
    <message>
        <source>Duplicate %1</source>
        <translation>Dupliquer %1</translation>
    </message>
    <message>
        <source>Make Chain</source>
        <translation>Créer une chaîne</translation>
    </message>
    <message>
        <source>Set Roll</source>
        <translation>Régler le roulis</translation>
    </message>
    <message>
        <source>Degrees about the bone. At 0 its Z points up.</source>
        <translation>Degrés autour de l’os. À 0, son Z pointe vers le haut.</translation>
    </message>
    <message>
        <source>Roll %1</source>
        <translation>Roulis de %1</translation>
    </message>
    <message>
        <source>Rename Bones</source>
        <translation>Renommer les os</translation>
    </message>
    <message>
        <source>Paste under %1</source>
        <translation>Coller sous %1</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::RingPage</name>
    <message>
        <source>Lays chains of bones round a skirt, a coat or a cape, and gives them physics.</source>
        <translation>Pose des chaînes d’os autour d’une jupe, d’un manteau ou d’une cape, et leur donne une physique.</translation>
    </message>
    <message>
        <source>Lay on</source>
        <translation>Poser sur</translation>
    </message>
    <message>
        <source>Hang from</source>
        <translation>Suspendre à</translation>
    </message>
    <message>
        <source>Chains</source>
        <translation>Chaînes</translation>
    </message>
    <message>
        <source>Links of each</source>
        <translation>Maillons</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>Rayon</translation>
    </message>
    <message>
        <source>Flare</source>
        <translation>Évasement</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Longueur</translation>
    </message>
    <message>
        <source>Make Ring</source>
        <translation>Créer l’anneau</translation>
    </message>
    <message>
        <source>No mesh</source>
        <translation>Aucun maillage</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatique</translation>
    </message>
    <message>
        <source>The ring is made. To change it, undo first. Collision is next.</source>
        <translation>L’anneau est créé. Pour le changer, annulez d’abord. L’étape suivante est la collision.</translation>
    </message>
    <message>
        <source>%1 bones under %2.</source>
        <translation>%1 os sous %2.</translation>
    </message>
    <message>
        <source>The character has no hips. Choose the bone to hang the ring from.</source>
        <translation>Le personnage n’a pas de bassin. Choisissez l’os auquel suspendre l’anneau.</translation>
    </message>
    <message>
        <source>%1 has no bone %2. Choose another to hang the ring from, or add the base skeleton to the scene.</source>
        <translation>%1 n’a pas d’os %2. Choisissez-en un autre pour y suspendre l’anneau, ou ajoutez le squelette de base à la scène.</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::RunningView</name>
    <message>
        <source>Motion</source>
        <translation>Mouvement</translation>
    </message>
    <message>
        <source>Front</source>
        <translation>Face</translation>
    </message>
    <message>
        <source>Side</source>
        <translation>Profil</translation>
    </message>
    <message>
        <source>Back view</source>
        <translation>Dos</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::Scene</name>
    <message>
        <source>Choose Game</source>
        <translation>Choisir le jeu</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::SceneCommands</name>
    <message>
        <source>Choose the Base Skeleton</source>
        <translation>Choisir le squelette de base</translation>
    </message>
    <message>
        <source>Add Add-ons</source>
        <translation>Ajouter des extensions</translation>
    </message>
    <message>
        <source>New add-on</source>
        <translation>Nouvelle extension</translation>
    </message>
    <message>
        <source>There is no motion %1.</source>
        <translation>Il n’y a pas de mouvement %1.</translation>
    </message>
    <message>
        <source>Choose %1 as the Base</source>
        <translation>Choisir %1 comme base</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>Ajouter %1</translation>
    </message>
    <message>
        <source>The add-on has the path bones. Add a child to one, or make a chain on it.</source>
        <translation>L’extension a les os du chemin. Ajoutez un enfant à l’un d’eux, ou créez-y une chaîne.</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::SceneDrawing</name>
    <message>
        <source>Posing: drag a bone&apos;s gizmo. The rest pose is not changed.</source>
        <translation>Pose&#xa0;: faites glisser le gizmo d’un os. La pose de repos ne change pas.</translation>
    </message>
    <message>
        <source>Preview. Go back to the rest pose (Shift+Space) to move bones.</source>
        <translation>Aperçu. Revenez à la pose de repos (Maj+Espace) pour déplacer les os.</translation>
    </message>
    <message>
        <source>Some bones are hidden. Ctrl+H shows them.</source>
        <translation>Des os sont masqués. Ctrl+H les affiche.</translation>
    </message>
    <message>
        <source>On a stand-in biped. Scene &gt; Choose Base Skeleton shows the real one.</source>
        <translation>Sur un bipède de substitution. Scène &gt; Choisir le squelette de base affiche le vrai.</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::SceneExport</name>
    <message>
        <source>The bones of the scene&apos;s other skeletons are left out.</source>
        <translation>Les os des autres squelettes de la scène sont omis.</translation>
    </message>
    <message>
        <source>Its meshes are left out.</source>
        <translation>Ses maillages sont omis.</translation>
    </message>
    <message>
        <source>The scene uses this file, and would lose it. Choose another name.</source>
        <translation>La scène utilise ce fichier, et le perdrait. Choisissez un autre nom.</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::SceneGraphs</name>
    <message>
        <source>Choose Clip</source>
        <translation>Choisir un clip</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::SceneModels</name>
    <message>
        <source>Open a skeleton first.</source>
        <translation>Ouvrez d’abord un squelette.</translation>
    </message>
    <message>
        <source>The file holds no mesh.</source>
        <translation>Le fichier ne contient aucun maillage.</translation>
    </message>
    <message>
        <source>the weights of %1</source>
        <translation>les poids de %1</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>Ajouter %1</translation>
    </message>
    <message>
        <source>Take Out %1</source>
        <translation>Retirer %1</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::ScenePanel</name>
    <message>
        <source>Game</source>
        <translation>Jeu</translation>
    </message>
    <message>
        <source>The game that the character is checked and previewed for</source>
        <translation>Le jeu pour lequel le personnage est vérifié et prévisualisé</translation>
    </message>
    <message>
        <source>Auto</source>
        <translation>Auto</translation>
    </message>
    <message>
        <source>Add to the scene</source>
        <translation>Ajouter à la scène</translation>
    </message>
    <message>
        <source>Files in the scene</source>
        <translation>Fichiers de la scène</translation>
    </message>
    <message>
        <source>Open a skeleton to see it here.</source>
        <translation>Ouvrez un squelette pour le voir ici.</translation>
    </message>
    <message>
        <source>Take Out of the Scene</source>
        <translation>Retirer de la scène</translation>
    </message>
    <message>
        <source>%1 of %2 bones</source>
        <translation>%1 os sur %2</translation>
    </message>
    <message>
        <source>mesh</source>
        <translation>maillage</translation>
    </message>
    <message>
        <source>clips</source>
        <translation>clips</translation>
    </message>
    <message>
        <source>Stand-in biped</source>
        <translation>Bipède de substitution</translation>
    </message>
    <message>
        <source>base</source>
        <translation>base</translation>
    </message>
    <message>
        <source>add-on</source>
        <translation>extension</translation>
    </message>
    <message>
        <source>Take out of the scene</source>
        <translation>Retirer de la scène</translation>
    </message>
    <message>
        <source>Show or Hide Meshes and Materials…</source>
        <translation>Afficher ou masquer des maillages et des matériaux…</translation>
    </message>
    <message>
        <source>closed</source>
        <translation>fermé</translation>
    </message>
    <message>
        <source>missing</source>
        <translation>manquant</translation>
    </message>
    <message>
        <source>Take Out %1</source>
        <translation>Retirer %1</translation>
    </message>
    <message>
        <source>not read</source>
        <translation>non lu</translation>
    </message>
    <message>
        <source>%1 is missing or could not be read. It shows as soon as it is exported again.</source>
        <translation>%1 manque ou n’a pas pu être lu. Il s’affichera dès qu’il sera exporté à nouveau.</translation>
    </message>
    <message>
        <source>see map</source>
        <translation>voir les paires</translation>
    </message>
    <message>
        <source>unused</source>
        <translation>inutilisé</translation>
    </message>
    <message>
        <source>Show or hide its meshes and materials</source>
        <translation>Afficher ou masquer ses maillages et matériaux</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::SearchPopup</name>
    <message>
        <source>Search</source>
        <translation>Rechercher</translation>
    </message>
    <message>
        <source>Matches</source>
        <translation>Résultats</translation>
    </message>
    <message>
        <source>Nothing matches.</source>
        <translation>Aucun résultat.</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::SourceStep</name>
    <message>
        <source>Joints: %L1. Triangles: %L2. Materials: %L3.</source>
        <translation>Articulations&#xa0;: %L1. Triangles&#xa0;: %L2. Matériaux&#xa0;: %L3.</translation>
    </message>
    <message>
        <source>Credits and terms</source>
        <translation>Crédits et conditions</translation>
    </message>
    <message>
        <source>What was read</source>
        <translation>Ce qui a été lu</translation>
    </message>
    <message>
        <source>Use the model&apos;s own physics</source>
        <translation>Utiliser la physique du modèle</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modèle</translation>
    </message>
    <message>
        <source>A VRM, PMX, FBX or glTF of a biped. The file is never changed.</source>
        <translation>Un VRM, PMX, FBX ou glTF de bipède. Le fichier n’est jamais modifié.</translation>
    </message>
    <message>
        <source>Base skeleton</source>
        <translation>Squelette de base</translation>
    </message>
    <message>
        <source>The body of the game&apos;s character, exported as XML with AnvilToolkit.</source>
        <translation>Le corps du personnage du jeu, exporté en XML avec AnvilToolkit.</translation>
    </message>
    <message>
        <source>Game</source>
        <translation>Jeu</translation>
    </message>
    <message>
        <source>Physics from</source>
        <translation>Physique de</translation>
    </message>
    <message>
        <source>An FBX can take the springs of a VRM of the same character.</source>
        <translation>Un FBX peut reprendre les ressorts d’un VRM du même personnage.</translation>
    </message>
    <message>
        <source>What the model says of its makers and its use will be shown here.</source>
        <translation>Ce que le modèle dit de ses auteurs et de son usage s’affichera ici.</translation>
    </message>
    <message>
        <source>Choose a model first.</source>
        <translation>Choisissez d’abord un modèle.</translation>
    </message>
    <message>
        <source>Choose the Model</source>
        <translation>Choisir le modèle</translation>
    </message>
    <message>
        <source>Choose Base Skeleton</source>
        <translation>Choisir le squelette de base</translation>
    </message>
    <message>
        <source>Toolkit XML (*.xml *.XML);;All files (*)</source>
        <translation>XML du toolkit (*.xml *.XML);;Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Choose the Physics</source>
        <translation>Choisir la physique</translation>
    </message>
    <message>
        <source>The file cannot be used.</source>
        <translation>Le fichier ne peut pas être utilisé.</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Choisir…</translation>
    </message>
    <message>
        <source>The names and shapes of its chains</source>
        <translation>Les noms et les formes de ses chaînes</translation>
    </message>
    <message>
        <source>The model itself</source>
        <translation>Le modèle lui-même</translation>
    </message>
    <message>
        <source>The file states none. Look for them where you got it.</source>
        <translation>Le fichier n’en indique pas. Cherchez-les là où vous l’avez obtenu.</translation>
    </message>
    <message>
        <source>Whether you may port and share it is yours to judge. More terms may have come with the file.</source>
        <translation>Il vous revient de juger si vous pouvez le porter et le partager. D’autres conditions ont pu accompagner le fichier.</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::StartPage</name>
    <message>
        <source>Export a .Skeleton as XML with AnvilToolkit, then open it or drop it here.</source>
        <translation>Exportez un .Skeleton en XML avec AnvilToolkit, puis ouvrez-le ou déposez-le ici.</translation>
    </message>
    <message>
        <source>No game files? Try an example</source>
        <translation>Pas de fichiers de jeu&#xa0;? Essayez un exemple</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>Fichiers récents</translation>
    </message>
    <message>
        <source>Files that you open will be listed here.</source>
        <translation>Les fichiers que vous ouvrez seront listés ici.</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::TextEditor</name>
    <message>
        <source>mixed</source>
        <translation>mixte</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::Timeline</name>
    <message>
        <source>The clip&apos;s frame</source>
        <translation>L’image du clip</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::TransportBar</name>
    <message>
        <source>Motion</source>
        <translation>Mouvement</translation>
    </message>
    <message>
        <source>Slow motion</source>
        <translation>Ralenti</translation>
    </message>
    <message>
        <source>The game&apos;s frame rate, which its physics depends on</source>
        <translation>La fréquence d’images du jeu, dont dépend sa physique</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Vitesse</translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation>%1 Hz</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>Rest pose</source>
        <translation>Pose de repos</translation>
    </message>
    <message>
        <source>Pa&amp;use</source>
        <translation>Pa&amp;use</translation>
    </message>
    <message>
        <source>P&amp;lay</source>
        <translation>&amp;Lire</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>Force</translation>
    </message>
    <message>
        <source>Blows toward</source>
        <translation>Souffle vers</translation>
    </message>
    <message>
        <source>Gusts</source>
        <translation>Rafales</translation>
    </message>
    <message>
        <source>AC1&apos;s cities have strength 10. At 180° it meets the character head on.</source>
        <translation>Dans les villes d’AC1, la force est de 10. À 180°, le vent frappe le personnage de face.</translation>
    </message>
    <message>
        <source>Wind</source>
        <translation>Vent</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::TunePage</name>
    <message>
        <source>Tries settings in a walk, a run, a stop, a turn, a jump and your clips, and keeps the best.</source>
        <translation>Essaie des réglages en marche, en course, à l’arrêt, en virage, en saut et sur vos clips, et garde les meilleurs.</translation>
    </message>
    <message>
        <source>Leave as they are:</source>
        <translation>Laisser tels quels&#xa0;:</translation>
    </message>
    <message>
        <source>Cones</source>
        <translation>Cônes</translation>
    </message>
    <message>
        <source>Offsets</source>
        <translation>Décalages</translation>
    </message>
    <message>
        <source>Frictions</source>
        <translation>Frottements</translation>
    </message>
    <message>
        <source>Weights</source>
        <translation>Poids</translation>
    </message>
    <message>
        <source>Collision radii</source>
        <translation>Rayons de collision</translation>
    </message>
    <message>
        <source>Capsules</source>
        <translation>Capsules</translation>
    </message>
    <message>
        <source>Tune</source>
        <translation>Régler</translation>
    </message>
    <message>
        <source>The skeleton or the scene changed while Tune ran, so its result was not applied. Tune again.</source>
        <translation>Le squelette ou la scène a changé pendant le réglage, dont le résultat n’a donc pas été appliqué. Réglez à nouveau.</translation>
    </message>
    <message>
        <source>The ghost has the old settings.</source>
        <translation>Le fantôme a les anciens réglages.</translation>
    </message>
    <message>
        <source>Over %1 motions, clipping went from %2% of the vertices to %3%.</source>
        <translation>Sur %1 mouvements, les traversées sont passées de %2 % des sommets à %3 %.</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::TupleEditor</name>
    <message>
        <source>Row %1, column %2</source>
        <translation>Ligne %1, colonne %2</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::ValueRow</name>
    <message>
        <source>Move or remove</source>
        <translation>Déplacer ou retirer</translation>
    </message>
    <message>
        <source>Reset to Default</source>
        <translation>Valeur par défaut</translation>
    </message>
    <message>
        <source>Copy Value</source>
        <translation>Copier la valeur</translation>
    </message>
    <message>
        <source>Copy Path</source>
        <translation>Copier le chemin</translation>
    </message>
    <message>
        <source>Position from %1</source>
        <translation>Position depuis %1</translation>
    </message>
    <message>
        <source>Rotation from %1</source>
        <translation>Rotation depuis %1</translation>
    </message>
    <message>
        <source>An add-on stores its global values along the axes of its root, %1. They are not the view&apos;s X, Y and Z.</source>
        <translation>Une extension enregistre ses valeurs globales selon les axes de sa racine, %1. Ce ne sont pas les X, Y et Z de la vue.</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::ViewController</name>
    <message>
        <source>Local</source>
        <translation>Local</translation>
    </message>
    <message>
        <source>World</source>
        <translation>Global</translation>
    </message>
    <message>
        <source>Rotate %1</source>
        <translation>Tourner %1</translation>
    </message>
    <message>
        <source>Move %1</source>
        <translation>Déplacer %1</translation>
    </message>
    <message>
        <source>Set %1</source>
        <translation>Définir %1</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::WeightsPage</name>
    <message>
        <source>Makes a mesh follow chains. The scene keeps the recipe, and your model file is not changed.</source>
        <translation>Fait suivre des chaînes à un maillage. La scène garde la recette, et votre fichier de modèle n’est pas modifié.</translation>
    </message>
    <message>
        <source>Mesh</source>
        <translation>Maillage</translation>
    </message>
    <message>
        <source>Take the Body&apos;s Weights</source>
        <translation>Prendre les poids du corps</translation>
    </message>
    <message>
        <source>Back to the File&apos;s Weights</source>
        <translation>Revenir aux poids du fichier</translation>
    </message>
    <message>
        <source>How much of a skirt moves with the legs instead of its chains.</source>
        <translation>La part d’une jupe qui suit les jambes plutôt que ses chaînes.</translation>
    </message>
    <message>
        <source>For a mesh that has no weights: each vertex takes those of the body&apos;s nearest point.</source>
        <translation>Pour un maillage sans poids&#xa0;: chaque sommet prend ceux du point le plus proche du corps.</translation>
    </message>
    <message>
        <source>Weight to Chains</source>
        <translation>Pondérer sur les chaînes</translation>
    </message>
    <message>
        <source>The selected chains or, with no bone selected, all that swing.</source>
        <translation>Les chaînes sélectionnées ou, sans sélection, toutes celles qui oscillent.</translation>
    </message>
    <message>
        <source>Select the first bone of a chain, or make a ring first.</source>
        <translation>Sélectionnez le premier os d’une chaîne, ou créez d’abord un anneau.</translation>
    </message>
    <message>
        <source>Remove Weights</source>
        <translation>Retirer les poids</translation>
    </message>
    <message>
        <source>Change Weights</source>
        <translation>Modifier les poids</translation>
    </message>
    <message>
        <source>Weight %1</source>
        <translation>Pondérer %1</translation>
    </message>
    <message>
        <source>The scene has no mesh yet. Add one with Scene &gt; Add Meshes.</source>
        <translation>La scène n’a pas encore de maillage. Ajoutez-en un par Scène &gt; Ajouter des maillages.</translation>
    </message>
    <message>
        <source>It follows the chain from %1.</source>
        <translation>Il suit la chaîne qui part de %1.</translation>
    </message>
    <message>
        <source>It follows %1 chains, from %2 to %3.</source>
        <translation>Il suit %1 chaînes, de %2 à %3.</translation>
    </message>
    <message>
        <source>It has the weights of its file.</source>
        <translation>Il a les poids de son fichier.</translation>
    </message>
    <message>
        <source>With the thighs</source>
        <translation>Avec les cuisses</translation>
    </message>
    <message>
        <source>With the shins</source>
        <translation>Avec les tibias</translation>
    </message>
    <message>
        <source>How much the cloth behind and below the knees moves with the shins, so that a heel lifts it.</source>
        <translation>À quel point le tissu derrière et sous les genoux suit les tibias, pour qu’un talon le soulève.</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::WorkArea</name>
    <message>
        <source>Bones</source>
        <translation>Os</translation>
    </message>
    <message>
        <source>Reflex3</source>
        <translation>Reflex3</translation>
    </message>
    <message>
        <source>Scene</source>
        <translation>Scène</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historique</translation>
    </message>
    <message>
        <source>As opened</source>
        <translation>À l’ouverture</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problèmes</translation>
    </message>
    <message>
        <source>Angles</source>
        <translation>Angles</translation>
    </message>
    <message>
        <source>Problems (%1)</source>
        <translation>Problèmes (%1)</translation>
    </message>
    <message>
        <source>Graph</source>
        <translation>Graphe</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>Propriétés</translation>
    </message>
    <message>
        <source>Problems, Angles, History and Graph</source>
        <translation>Problèmes, Angles, Historique et Graphe</translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::Workspace</name>
    <message>
        <source>Unsaved %1</source>
        <translation>Non enregistré %1</translation>
    </message>
</context>
</TS>
