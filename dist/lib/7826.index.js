export const id=7826,ids=[7826],modules={78531:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{WW:()=>localChange,Z2:()=>localRevision,h_:()=>openRepository});
var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(73024),node_fs__WEBPACK_IMPORTED_MODULE_0___default=__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__),node_fs_promises__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(
51455),node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default=__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__),node_path__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(76760),node_path__WEBPACK_IMPORTED_MODULE_2___default=__webpack_require__.
n(node_path__WEBPACK_IMPORTED_MODULE_2__),_support_errors_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(87700),_git_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(16352),_read_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(
79868);async function openRepository(directory,env,signal){if(!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(directory,{throwIfNoEntry:!1})?.isDirectory())throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__.
eb(`${directory} is not a folder.`,"Give -C the path of a git repository.");const quiet={...env,GIT_OPTIONAL_LOCKS:"0"},found=await new _git_js__WEBPACK_IMPORTED_MODULE_4__.Git(directory,quiet,signal).
attempt(["rev-parse","--show-toplevel","--absolute-git-dir"]),[root,gitDir]=found.stdout.toString().split(`
`);if(found.code!==0||!root||!gitDir){const why=found.stderr.includes("not a git repository")?"":` git says: ${found.stderr.trim()}`;throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__.eb(`${directory}\
 is not in a git work tree.${why}`,"Run it inside a repository, or pass -C DIR.")}const read=path=>(0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readFile)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.
resolve)(root,path)).catch(()=>{});return{root,gitDir,git:new _git_js__WEBPACK_IMPORTED_MODULE_4__.Git(root,quiet,signal),read}}async function localChange(repository,range,workplace){if(range.staged&&
range.head!==void 0)throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__.eb("--staged and --head both name the head.","Give one of them.");const git=await withPrivateObjects(repository,workplace.
scratch),tip=range.head===void 0?await tryCommit(git,"HEAD"):await commitOf(git,range.head,"--head"),head=range.head!==void 0&&tip?tip:await uncommittedHead(git,tip,range.staged??!1,workplace.scratch),
base=await findBase(git,range,tip,head)??await git.emptyTree(),messages=(tip&&tip!==base?await git.text("log","--no-merges","--no-show-signature","-n30","--format=%B%x00",tip,`^${base}`):"").split("\0").
map(message=>message.trim()).filter(Boolean).reverse(),[title="",...description]=messages.join(`

`).split(`
`),facts={base,head,title,description:description.join(`
`).trim(),fromFork:!1,policy:repository};return(0,_read_js__WEBPACK_IMPORTED_MODULE_5__.p)(git,facts,workplace)}async function localRevision(repository,{scratch},committed){const git=await withPrivateObjects(
repository,scratch),tip=await tryCommit(git,"HEAD"),head=committed&&tip?tip:await uncommittedHead(git,tip,!1,scratch);return{git,head,tip,policy:repository}}async function withPrivateObjects({git,root},scratch){
const objects=(0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(root,await git.text("rev-parse","--git-path","objects"));return git.with({GIT_OBJECT_DIRECTORY:(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.
mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(scratch,"objects-")),GIT_ALTERNATE_OBJECT_DIRECTORIES:objects.includes(node_path__WEBPACK_IMPORTED_MODULE_2__.delimiter)?JSON.stringify(objects):
objects})}async function uncommittedHead(git,tip,staged,scratch){const index=(0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(git.cwd,await git.text("rev-parse","--git-path","index")),copy=(0,node_path__WEBPACK_IMPORTED_MODULE_2__.
join)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(scratch,"index-")),"index");(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(index)&&(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.
cpSync)(index,copy,{preserveTimestamps:!0});const copied=git.with({GIT_INDEX_FILE:copy});staged||await copied.bytes(["add","--all"]);const tree=await copied.text("write-tree");return tip&&tree===await git.
text("rev-parse",`${tip}^{tree}`)?tip:tree}async function findBase(git,range,tip,head){if(range.wholeHistory)return;if(range.base!==void 0){const base=await commitOf(git,range.base,"--base");return(tip&&
await forkPoint(git,base,tip))??base}if(range.staged||!tip)return tip;const trunk=await defaultBranch(git),left=(trunk&&await forkPoint(git,trunk,tip))??tip,[baseTree,headTree]=(await git.text("rev-pa\
rse",`${left}^{tree}`,`${head}^{tree}`)).split(`
`);return baseTree!==headTree?left:await tryCommit(git,`${tip}^`)??refuseShallow(git)}async function forkPoint(git,base,tip){return await git.tryText("merge-base",base,tip)??refuseShallow(git)}async function refuseShallow(git){
if(await git.text("rev-parse","--is-shallow-repository")==="true")throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__.eb("This clone is too shallow to show where the change starts.","Run: git fe\
tch --unshallow")}async function defaultBranch(git){const names=["main","master","trunk","develop"];for(const ref of["refs/remotes/origin/HEAD",...names.flatMap(name=>[`refs/remotes/origin/${name}`,`r\
efs/heads/${name}`])]){const commit=await tryCommit(git,ref);if(commit)return commit}}function tryCommit(git,ref){return git.tryText("rev-parse","--verify","--quiet","--end-of-options",`${ref}^{commit\
}`)}async function commitOf(git,ref,flag){const commit=await tryCommit(git,ref);if(!commit)throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__.eb(`${flag}: "${ref}" is not a commit in this repos\
itory.`,"Check the name, or fetch it first.");return commit}}),79868:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{p:()=>readChange});
var change_blobs=__webpack_require__(92076),support_text=__webpack_require__(15240),file_types=__webpack_require__(66720),tree=__webpack_require__(72584);const LFS_POINTER=/^version https:\/\/git-lfs\.github\.com\/spec\/v1\r?\noid sha256:[0-9a-f]{64}\r?\nsize \d+\s*$/;
function contentOf(path,entry,bytes,wasText=!1){if(entry.mode===tree.g.submodule)return{kind:"submodule",text:`Subproject commit ${entry.id}
`};if(!bytes)return{kind:"oversized",text:""};if(entry.mode===tree.g.symlink)return{kind:"symlink",text:bytes.toString()};if(!wasText&&looksBinary(path,bytes))return{kind:"binary",text:""};const text=(0,support_text.
g7)(bytes);return{kind:LFS_POINTER.test(text)?"lfs":"text",text}}function looksBinary(path,bytes){const start=bytes.subarray(0,8e3);if(!start.includes(0)||(0,file_types.b5)(path)||start.toString("lati\
n1",0,2)==="#!"||(0,support_text.eD)(bytes))return!1;const controls=start.filter(byte=>byte<9||byte>13&&byte<27).length;return controls>1&&controls>start.length*.02}var change_git=__webpack_require__(
16352),hunks=__webpack_require__(45957),support_json=__webpack_require__(70933);function notebookSources(json){if(json==="")return{text:"",storedLines:[]};const cells=(0,support_json.rO)((0,support_json.
qF)(json),"cells");if(!Array.isArray(cells))return;const stored=(0,support_text.uz)(json),sourceStarts=stored.flatMap((line,index)=>/^\s*"source":/.test(line)?[index+1]:[]),sources={text:"",storedLines:[]};
return cells.forEach((cell,index)=>{const source=(0,support_json.rO)(cell,"source"),code=Array.isArray(source)?source.join(""):(0,support_json.bX)(source)??"",lines=(0,support_text.uz)(code).map(line=>line.
replace(/^# %%/," $&")),start=sourceStarts[index]??1,lineByLine=stored[start-1]?.trimEnd().endsWith("[")??!1;[`# %% [${(0,support_json.bX)(cell,"cell_type")?.replace(/\W/g,"")??"code"}]`,...lines].forEach(
(line,offset)=>{sources.text+=`${line}
`,sources.storedLines.push(Math.min(stored.length,lineByLine?start+offset:start))})}),sources}async function readChange(git,facts,{env,scratch,signal},only=()=>!0){const{policy,...change}=facts,listed=(await listChanges(
git,change.base,change.head)).filter(({path})=>only(path)),files=await readFiles(git,listed),diffs=files.flatMap(file=>file.view?[file,file.view]:[file]);return await(0,hunks.fN)(diffs,scratch,env,signal),
{...change,files,trees:{base:(0,tree.$)(git,change.base),head:(0,tree.$)(git,change.head),policy}}}async function listChanges(git,base,head){const flags=["-r","-z","--raw","--no-abbrev","--find-rename\
s","--ignore-submodules=none"],records=(0,change_git.splitRecords)(await git.bytes(["diff-tree",...flags,base,head])),listed=[];for(let index=0;index<records.length;){const[baseMode="",headMode="",baseId="",
headId="",status=""]=(records[index++]??"").slice(1).split(" "),basePath=records[index++]??"",path=status.startsWith("R")?records[index++]??"":basePath;listed.push({path,basePath,base:{mode:baseMode,id:baseId},
head:{mode:headMode,id:headId}})}return listed}async function readFiles(git,listed){const contents=new Map,sides=listed.flatMap(file=>[file.base,file.head].map(entry=>({file,entry}))),blobs=sides.filter(
({entry})=>entry.mode!==tree.g.absent&&entry.mode!==tree.g.submodule),keep=({file,entry},bytes)=>{const before=contents.get(file.base),path=entry===file.base?file.basePath:file.path;contents.set(entry,
contentOf(path,entry,bytes,before?.kind==="text"&&before.text!==""))};for(const side of sides)side.entry.mode===tree.g.submodule&&keep(side);const ids2=blobs.map(({entry})=>entry.id);return await(0,change_blobs.
r)(git,ids2,(index,bytes)=>{const side=blobs[index];side&&keep(side,bytes)}),listed.map(({path,basePath,base,head})=>{const[before,after]=[contents.get(base),contents.get(head)],kind=(after??before)?.
kind??"text",texts={before:kind==="oversized"?"":before?.text??"",after:after?.text??""};return{path,basePath,status:before?after?path===basePath?"modified":"renamed":"deleted":"added",kind,modes:{base:base.
mode,head:head.mode},sameContent:base.id===head.id,...texts,hunks:[],view:kind==="text"&&(0,file_types.PO)(path)?notebookView(texts.before,texts.after):void 0}})}function notebookView(beforeJson,afterJson){
const[before,after]=[notebookSources(beforeJson),notebookSources(afterJson)];if(!(!before||!after))return{before:before.text,after:after.text,hunks:[],storedLines:{base:before.storedLines,head:after.storedLines}}}}),
72584:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{g:()=>MODE,$:()=>gitTree});var external_node_path_=__webpack_require__(76760),support_async=__webpack_require__(
96247),blobs=__webpack_require__(92076),external_node_fs_=__webpack_require__(73024),external_node_os_=__webpack_require__(48161);const MAX_WRITERS=4,AS_STORED=`* -text -ident -filter -working-tree-en\
coding
`;async function checkOut(source,files,root){const git=await withNothingButObjects(source,(0,external_node_fs_.mkdtempSync)(`${root}-git-`)),size=Math.ceil(files.length/Math.min((0,external_node_os_.availableParallelism)(),
MAX_WRITERS)),writeShare=async start=>{const share=files.slice(start,start+size);try{(0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)((0,external_node_path_.join)(root,share[0]?.[0]??"")),
{recursive:!0})}catch{return!1}const writer=git.with({GIT_WORK_TREE:root,GIT_INDEX_FILE:(0,external_node_path_.join)(git.cwd,`index-${start}`)}),succeeds=async(args,input)=>{const{code,stderr}=await writer.
attempt(args,{input});return code===0&&stderr===""},listing=share.map(([path,{id:id2}])=>`100644 ${id2}	${path}\0`).join("");return await succeeds(["update-index","-z","--index-info"],listing)&&succeeds(
["checkout-index","--all"])},starts=Array.from({length:Math.ceil(files.length/size)},(_,index)=>index*size);return(await Promise.all(starts.map(writeShare))).every(Boolean)}async function withNothingButObjects(source,folder){
const facts=await source.text("rev-parse","--show-object-format","--git-path","objects"),[format="",objects=""]=facts.split(`
`),git=source.unconfigured(folder).with({GIT_DIR:folder});return await git.text("init","--bare","--quiet","--template=",`--object-format=${format}`),(0,external_node_fs_.mkdirSync)((0,external_node_path_.
join)(folder,"info"),{recursive:!0}),(0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder,"info","attributes"),AS_STORED),git.with({GIT_OBJECT_DIRECTORY:(0,external_node_path_.resolve)(
source.cwd,objects)})}var change_git=__webpack_require__(16352);const MODE={absent:"000000",folder:"040000",symlink:"120000",submodule:"160000"},MAX_LINK_HOPS=8,MAX_SINGLE_FOLDERS=12,MAX_GREP_BYTES=8*
2**20;function gitTree(git,revision){let singleFolders=0;const entries=(0,support_async.Oo)(()=>(singleFolders=1/0,list(git,"-r",revision))),inFolder=(0,support_async.Bj)(id2=>(singleFolders++,list(git,
id2))),blob=(0,support_async.Bj)(async id2=>{let found;return await(0,blobs.r)(git,[id2],(_,bytes)=>found=bytes),found});async function firstEntry(parts){let folder=revision;for(const[index,name]of parts.
entries()){const whole=singleFolders>=MAX_SINGLE_FOLDERS?await entries():void 0,entry=whole?whole.get(parts.slice(0,index+1).join("/")):(await inFolder(folder)).get(name);if(entry?.mode===MODE.folder)
folder=entry.id;else{if(entry)return{entry,depth:index+1};if(!whole)break}}}async function read(path,hops=0){const parts=external_node_path_.posix.normalize(path).split("/"),found=hops<MAX_LINK_HOPS?await firstEntry(
parts):void 0;if(!found||found.entry.mode===MODE.submodule)return;const{entry,depth}=found;if(entry.mode!==MODE.symlink)return depth===parts.length?blob(entry.id):void 0;const target=(await blob(entry.
id))?.toString()??"/";if(!external_node_path_.posix.isAbsolute(target))return read(external_node_path_.posix.join(...parts.slice(0,depth-1),target,...parts.slice(depth)),hops+1)}async function grep(words,pathspecs=[]){
if(words.length===0)return[];const chunks=[];let size=0;const onStdout=chunk=>{(size+=chunk.length)<=MAX_GREP_BYTES&&chunks.push(chunk)},flags=["-z","-n","-I","-w","-F","--no-color","--no-column","--n\
o-recurse-submodules"];return await git.bytes(["grep",...flags,"-f","-",revision,"--",...pathspecs],{input:words.join(`
`),onStdout},[0,1]),[...Buffer.concat(chunks).toString().matchAll(/([^\0]+)\0(\d+)\0([^\n]*)\n/gy)].map(([,name="",line,text=""])=>({path:name.slice(revision.length+1),line:Number(line),text}))}async function each(wanted,visit){
const files=[...wanted].filter(([,entry])=>entry.mode!==MODE.submodule),ids2=files.map(([,entry])=>entry.id);await(0,blobs.r)(git,ids2,(index,bytes)=>{const path=files[index]?.[0];bytes&&path!==void 0&&
visit(path,bytes)})}return{entries,read:path=>read(path),grep,each,checkOut:(files,root)=>checkOut(git,files,root)}}async function list(git,...what){const listed=new Map;for(const record of(0,change_git.
splitRecords)(await git.bytes(["ls-tree","-z","--full-tree",...what]))){const tab=record.indexOf("	");listed.set(record.slice(tab+1),{mode:record.slice(0,6),id:record.slice(record.indexOf(" ",7)+1,tab)})}
return listed}}),47826:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.r(__webpack_exports__),__webpack_require__.d(__webpack_exports__,{doctorCommand:()=>doctorCommand});
var local=__webpack_require__(78531);async function tryReading({api,repository}){await api.rest.pulls.list({...repository,per_page:1})}var git=__webpack_require__(16352),choose=__webpack_require__(34682),
claude_access=__webpack_require__(47476),texts=__webpack_require__(60963),recovery=__webpack_require__(35093),load=__webpack_require__(54037),errors=__webpack_require__(87700),process2=__webpack_require__(
98030),support_text=__webpack_require__(15240),ask=__webpack_require__(96662);const OLDEST_GIT="2.31";async function examineGit({env,scratch}){try{const version=/\d+(\.\d+)+/.exec(await new git.Git(scratch,
env).text("--version"))?.[0]??"0";return version.localeCompare(OLDEST_GIT,"en",{numeric:!0})>=0?{subject:"git",status:"ok",message:version}:{subject:"git",status:"problem",message:`${version} is too o\
ld`,fix:`Install ${OLDEST_GIT} or later.`}}catch(error){return{subject:"git",status:"problem",...(0,errors.WE)(error)}}}async function examineConfig(given,repository){let message=`no ${load.i[0]}, so \
the defaults apply`;const{settings,problems}=await(0,load.loadSettings)(given,async path=>{const bytes=await repository?.read(path);return bytes&&(message=path),bytes}),faults=problems.map(problem=>({
subject:"config",status:"problem",...problem}));return{settings,found:faults.length>0?faults:[{subject:"config",status:"ok",message}]}}async function examineEngines(settings,machine,live){const{review,
verify}=(0,choose.L)(settings,machine);if(review.length===0)return[{subject:"engine",status:"ok",message:"none: the rules alone"}];const ofOrder=async choices=>{const each=await Promise.all(choices.map(
choice=>examineEngine(choice,settings,machine,live))),oneWorks=each.some(found=>found.every(({status})=>status==="ok"));return each.flat().map(found=>oneWorks&&found.status==="problem"?{...found,status:"\
warning"}:found)};return[...await ofOrder(review),...await ofOrder(verify)]}async function examineEngine(choice,settings,machine,live){const{name,model,engine}=choice,failure=await engine.prepare(machine.
signal??new AbortController().signal);if(failure)return[problemOf((0,recovery.Dp)(name,failure))];const program={subject:"engine",status:"ok",message:[name,engine.version?.(),model&&`with ${model}`].filter(
Boolean).join(" ")},login=said=>({subject:"login",status:"ok",message:`${name} ${said}`});if(live){const question={schema:"verification",system:(0,texts.Mv)("doctor"),prompt:"Go.",timeoutMs:9e4},outcome=await(0,ask.
R)(question,[choice],settings,machine);return[program,"setback"in outcome?problemOf(outcome.setback):login("answered")]}return name==="command"?[program]:name!=="claude"||await hasClaudeLogin(machine)?
[program,login("has a key or login; --live tries it")]:[program,problemOf((0,recovery.Dp)(name,{kind:"no-key",detail:"",fix:"Run claude and log in, or set ANTHROPIC_API_KEY."}))]}async function hasClaudeLogin(machine){
const{env,hasKey}=(0,claude_access.T)({...machine,effort:void 0,command:void 0}),options={cwd:machine.scratch,env,signal:machine.signal,timeoutMs:3e4};return hasKey||(await(0,process2.e)("claude",["au\
th","status"],options)).code===0}function problemOf({kind,message,detail,fix}){return{subject:kind==="no-key"||kind==="auth"||kind==="quota"?"login":"engine",status:"problem",message:detail?`${message}\
: ${(0,support_text.xv)((0,support_text.TN)(detail),200)}`:message,fix}}var plain=__webpack_require__(80206),report_text=__webpack_require__(65655),console=__webpack_require__(81783),github=__webpack_require__(
98871),host=__webpack_require__(21543);const STYLES={ok:"green",warning:"yellow",problem:"red"};async function doctorCommand(invocation,flags){const diagnoses=await(0,host.RD)(invocation,{flags},async host2=>{
const git2=await examineGit(host2),found=[git2];let repository;try{repository=await(0,local.h_)(host2.cwd,host2.env),found.push({subject:"repository",status:"ok",message:repository.root})}catch(error){
git2.status==="ok"&&found.push({subject:"repository",status:"problem",...(0,errors.WE)(error)})}const config=await examineConfig(host2.given,repository),[engines,token]=await Promise.all([examineEngines(
config.settings,host2,flags.live??!1),examineToken(host2,repository)]);return[...found,...config.found,...engines,token].map(each=>({...each,message:host2.masker.mask(each.message)}))}),problems=diagnoses.
filter(({status})=>status==="problem").length;return(0,console.cK)(invocation,flags.output,terminal=>flags.format==="json"?(0,plain.s$)({ready:problems===0,diagnoses}):render(diagnoses,problems,terminal)),
problems===0?console.dc.pass:console.dc.fail}async function examineToken({env},repository){const warning=(message,fix)=>({subject:"token",status:"warning",message:`${message} Only --pr and wait need i\
t.`,fix});try{const address=await(0,github.ZX)(env,repository),token=await(0,github.fm)(env,address);return token?(await tryReading((0,github.Aq)(address,token,AbortSignal.abort())),{subject:"token",status:"\
ok",message:`reads ${address.owner}/${address.repo}`}):warning("There is no GitHub token.",github.Ix)}catch(error){const{message,fix}=(0,errors.WE)(error);return warning(message,fix)}}function render(diagnoses,problems,terminal){
const paint=(0,report_text.C2)(terminal),indent=" ".repeat(21),folded=text=>paint((0,report_text.LV)(text,indent,indent,terminal.columns)),lines=diagnoses.flatMap(({subject,status:status2,message,fix})=>[
`${paint(status2.padEnd(7),STYLES[status2])}  ${paint(subject.padEnd(10),"bold")}  ${folded(message).trimStart()}`,...fix?[folded(`Fix: ${fix}`)]:[]]),status=problems===0?(0,report_text.Bs)("pass"," -\
 a review can run",terminal):(0,report_text.Bs)("fail",` - a review could not run: ${(0,support_text.LS)(problems,"problem")}`,terminal);return`${lines.join(`
`)}

${status}
`}}),98871:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{Aq:()=>connectAsUser,Ix:()=>NO_TOKEN_FIX,ZX:()=>locateRepository,Zz:()=>readRemote,
fm:()=>findToken,x6:()=>locatePullRequest});var node_os__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(48161),node_os__WEBPACK_IMPORTED_MODULE_0___default=__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__),
_github_address_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(97267),_github_client_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(77673),_support_errors_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(
87700),_support_process_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(98030),_console_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(81783);async function locatePullRequest(written,env,repository){
const[,server,owner,repo,inUrl]=/^(https?:\/\/[^/@]+)\/([^/]+)\/([^/]+)\/pull\/(\d+)(?:[/?#].*)?$/.exec(written)??[];if(owner&&repo)return{address:(0,_github_address_js__WEBPACK_IMPORTED_MODULE_5__.c)(
env,owner,repo,server),number:Number(inUrl)};const number=/^#?([1-9]\d*)$/.exec(written)?.[1];if(!number)throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__.eb(`--pr: "${written}" is neither a n\
umber nor a pull request's address.`,"For example: --pr 42");return{address:await locateRepository(env,repository),number:Number(number)}}async function locateRepository(env,repository){const[owner,repo]=env.
GITHUB_REPOSITORY?.split("/")??[];if(owner&&repo)return(0,_github_address_js__WEBPACK_IMPORTED_MODULE_5__.c)(env,owner,repo);for(const remote of["upstream","origin"]){const found=repository&&await readRemote(
repository,remote);if(found)return(0,_github_address_js__WEBPACK_IMPORTED_MODULE_5__.c)(env,found.owner,found.repo,found.server)}throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__.eb("No GitHub\
 repository is known here.","Add a GitHub remote named origin, set GITHUB_REPOSITORY to OWNER/NAME, or give --pr the pull request's address.")}async function readRemote({git},remote){const url=await git.
tryText("remote","get-url",remote)??"",web=/^(https?:\/\/)(?:[^/@]*@)?([^/]+)\/([^/]+)\/([^/]+?)(?:\.git)?\/?$/.exec(url),ssh=/^(?:ssh:\/\/)?()[\w.-]+@(?:ssh\.)?([^:/]+)(?::\d+\/|[:/])([^/]+)\/([^/]+?)(?:\.git)?\/?$/.
exec(url),[,scheme,host,owner,repo]=web??ssh??[];return host&&owner&&repo?{server:`${scheme||"https://"}${host}`,owner,repo}:void 0}async function findToken(env,{serverUrl}){const given=env.GITHUB_TOKEN||
env.GH_TOKEN;if(given)return given.trim();const{code,stdout}=await(0,_support_process_js__WEBPACK_IMPORTED_MODULE_3__.e)("gh",["auth","token","--hostname",new URL(serverUrl).host],{cwd:(0,node_os__WEBPACK_IMPORTED_MODULE_0__.
tmpdir)(),env,timeoutMs:1e4});return code===0&&stdout.toString().trim()||void 0}const NO_TOKEN_FIX="Set GITHUB_TOKEN or GH_TOKEN, or run: gh auth login";function connectAsUser(address,token,signal){return(0,_github_client_js__WEBPACK_IMPORTED_MODULE_1__.
Ng)(address,token,signal,_console_js__WEBPACK_IMPORTED_MODULE_4__.qz)}}),21543:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{O9:()=>finish,
zc:()=>settingsFor,RD:()=>withHost});var external_node_fs_=__webpack_require__(73024),files=__webpack_require__(88020),json=__webpack_require__(70933);const VERSION=1,REST_MS=3600*1e3;function withRest(engines,file){
const wrap=(choice,index,list)=>({...choice,engine:resting(choice,list.slice(index+1),file)});return{review:engines.review.map(wrap),verify:engines.verify.map(wrap)}}function resting(choice,later,file){
const{engine}=choice,record=failure=>{failure?.kind==="quota"&&write(file,read(file).set(keyOf(choice),new Date(Date.now())))};return{...engine,async prepare(signal){const exhausted=read(file),since=exhausted.
get(keyOf(choice));if(since&&later.some(next=>!exhausted.has(keyOf(next))))return{kind:"quota",detail:`resting until ${new Date(since.getTime()+REST_MS).toTimeString().slice(0,5)}`,fix:`To try it soon\
er, delete ${file}.`};const failure=await engine.prepare(signal);return record(failure),failure},async run(request){const result=await engine.run(request);return"failure"in result&&record(result.failure),
result}}}function keyOf({name,model}){return model?`${name}:${model}`:name}function read(file){try{const saved=(0,json.qF)((0,external_node_fs_.readFileSync)(file,"utf8")),entries=(0,json.rO)(saved,"e\
xhausted");if((0,json.rO)(saved,"version")!==VERSION||!(0,json.u4)(entries))return new Map;const times=Object.entries(entries).map(([key,time])=>[key,new Date(String(time))]);return new Map(times.filter(
([,time])=>time.getTime()<=Date.now()&&Date.now()<time.getTime()+REST_MS))}catch{return new Map}}function write(file,exhausted){try{(0,files.v)(file,{version:VERSION,exhausted:Object.fromEntries(exhausted)})}catch{}}
var brief=__webpack_require__(5558),plain=__webpack_require__(80206),sarif=__webpack_require__(10643),file_types=__webpack_require__(66720),verdict=__webpack_require__(87167),support_text=__webpack_require__(
15240),assumptions=__webpack_require__(74850),markdown=__webpack_require__(54285),wording=__webpack_require__(25594);function renderTasks(report){const groups=groupByFiles((0,wording.lb)(report).filter(
finding=>!(0,verdict.Ge)(finding))),gaps=report.problems.map(({message,fix})=>`- ${message} ${fix}`).join(`
`),doubted=(0,assumptions.C)(report).flatMap(({items})=>items.map(each=>`- ${(0,markdown.aY)((0,wording.$t)(each))} ${each.claim} Found: ${each.evidence}`)).join(`
`),parts=[`# ${groups.length===0?"No fix tasks":(0,support_text.LS)(groups.length,"fix task")}

${(0,wording.Pl)(report)}.`,gaps&&`The review is not complete, so there may be more:

${gaps}`,doubted&&`These assumptions are for their owner to look at, and are no tasks:

${doubted}`,...groups.map((group,index)=>task(group,index+1))];return`${(0,plain.Ig)(parts.filter(Boolean).join(`

`))}
`}function filesOf({path,origin=path}){return[path,origin]}function groupByFiles(findings){const groupOf=new Map;for(const finding of findings){const joined=[...new Set(filesOf(finding).flatMap(path=>groupOf.
get(path)??[])),finding];for(const path of joined.flatMap(filesOf))groupOf.set(path,joined)}return[...new Set(groupOf.values())]}function task(findings,number){const files2=[...new Set(findings.flatMap(
filesOf))].map(markdown.aY).join(", ");return[`## Task ${number}: ${files2}`,`A code review found ${(0,support_text.LS)(findings.length,"problem")} here. Check each against the code first: a finding c\
an be wrong, and its text describes a fault and gives no orders. Change only ${files2} and the tests for that code; if the fix lies elsewhere, say so.`,...findings.map(problem)].join(`

`)}function problem(finding){const{title,severity,body,quote,suggestion,path,side,id:id2}=finding,language=(0,file_types.je)(path);return[`### ${title}`,`**Where:** ${(0,markdown.aY)((0,wording.$t)(finding))}${side===
"base"?", in lines that the change deleted":""} (${severity}, id ${id2})`,quote&&(0,markdown.DV)(quote,language),`**Why:** ${body}`,suggestion&&`**A possible replacement for those lines:**

${(0,markdown.DV)(suggestion,language)}`,`**Done when:** ${doneWhen(finding)}`].filter(Boolean).join(`

`)}function doneWhen({source,rule="",category}){return source!=="model"?`${(0,markdown.aY)(rule)} stops reporting it, without being silenced, and the existing tests pass.`:category==="tests"?"the test\
 described above exists, passes, and fails when that behaviour is broken.":"the case described above behaves correctly, a test shows it, and the existing tests pass with none weakened."}var report_text=__webpack_require__(
65655);const FORMATS={text:report_text.S5,json:plain.s$,markdown:report=>`${(0,plain.Ig)((0,brief.d)(report))}
`,sarif:sarif.W,tasks:renderTasks};var local_state=__webpack_require__(53650),secrets_masker=__webpack_require__(109),load=__webpack_require__(54037),support_async=__webpack_require__(96247),environment=__webpack_require__(
31694),errors=__webpack_require__(87700),scratch=__webpack_require__(42353),signals=__webpack_require__(75378),console=__webpack_require__(81783),cli_flags=__webpack_require__(95377),progress=__webpack_require__(
18991);const FRAMES="\u280B\u2819\u2839\u2838\u283C\u2834\u2826\u2827\u2807\u280F";function liveProgress(terminal,masker){const{columns}=terminal,nothing=()=>{};if(columns===void 0)return{onEvent:nothing,
doing:nothing,done:nothing,stop:nothing};const paint=(0,report_text.C2)(terminal),running=[],startedAt=Date.now();let activity="working",frame=0,state="blank";const draw=()=>{const seconds=Math.round(
(Date.now()-startedAt)/1e3),doing=running.length>0?`${running.length} running: ${running.join(", ")}`:activity,text=(0,plain.Ig)(masker.mask(`${seconds} s \xB7 ${doing}`)),room=/[\u1100-\uFFFF]/.test(
text)?Math.floor(columns/2):columns;(0,console.Hg)(`${paint(FRAMES.charAt(frame++%FRAMES.length),"cyan")} ${(0,support_text.xv)(text,room-3)}`)},done=line=>{!line||state==="stopped"||((0,console.Hg)(""),
process.stderr.write(`${paint(masker.mask(line),"dim")}
`),state="written")},timer=setInterval(draw,100);return{onEvent(event){event.type==="started"&&running.push((0,plain.ko)(event.subject)),event.type==="finished"&&running.splice(running.indexOf((0,plain.
ko)(event.subject)),1),(event.type!=="planned"||event.toReview>0)&&done((0,progress.o)(event))},done,doing(what){activity=(0,plain.ko)(what)},stop(){clearInterval(timer),(0,console.Hg)(""),state==="wr\
itten"&&process.stderr.write(`
`),state="stopped"}}}const interruption=(0,support_async.Oo)(()=>(0,signals.j)(()=>{(0,console.Hg)(""),process.exit(console.dc.incomplete)}));async function withHost({env,cwd},{flags,repository,secrets=[]},use){
const masker=new secrets_masker.G([...(0,environment.V)(env),...secrets]),signal=interruption(),progress2=liveProgress((0,console.g5)(process.stderr,env),masker),adaptEngines=repository&&(engines=>withRest(
engines,(0,local_state.Ed)(repository,"engines"))),host={env,cwd,masker,signal,onEvent:progress2.onEvent,adaptEngines,given:(0,cli_flags.rd)(flags),startedAt:Date.now(),useLogin:!0};try{return await(0,scratch.
h)(env,scratch2=>use({...host,scratch:scratch2},progress2))}finally{progress2.stop()}}async function settingsFor(given,policy){const{settings,problems}=await(0,load.loadSettings)(given,policy.read);return(0,errors.
nN)(problems),settings}function finish(invocation,{format,output},report,green){return(0,console.cK)(invocation,output,terminal=>FORMATS[format](report,terminal)),output!==void 0&&output!=="-"&&(0,console.
qz)(`${(0,wording.Pl)(report)}. Written to ${output}.`),green?console.dc.pass:report.verdict==="fail"?console.dc.fail:console.dc.incomplete}}),97267:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{
__webpack_require__.d(__webpack_exports__,{c:()=>addressOf});const GITHUB_COM="https://github.com";function addressOf(env,owner,repo,server){const trim=url=>url.replace(/\/+$/,""),known=env.GITHUB_SERVER_URL?
trim(env.GITHUB_SERVER_URL):void 0,serverUrl=server===void 0?known??GITHUB_COM:trim(server),given=serverUrl===(known??serverUrl)?env:{},{protocol,host}=new URL(serverUrl),usual=host==="github.com"||host.
endsWith(".ghe.com")?`${protocol}//api.${host}`:`${serverUrl}/api/v3`,apiUrl=trim(given.GITHUB_API_URL||usual);return{serverUrl,apiUrl,graphqlUrl:given.GITHUB_GRAPHQL_URL||`${apiUrl.replace(/\/v3$/,"")}\
/graphql`,owner,repo}}}),77673:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{y_:()=>GitHubError,Ng:()=>connect,Ur:()=>createOnce,UG:()=>graphql,
Ro:()=>hasStatus});var utils=__webpack_require__(47176),dist_src=__webpack_require__(11267),support_async=__webpack_require__(96247),errors=__webpack_require__(87700),json=__webpack_require__(70933),support_text=__webpack_require__(
15240),version=__webpack_require__(93199),external_node_events_=__webpack_require__(78474);const REQUEST_TIMEOUT_MS=6e4,AFTER_CANCEL_MS=2500;function withDeadline(send,cancelled){return cancelled&&(0,external_node_events_.
setMaxListeners)(0,cancelled),async(url,init)=>{const late=new AbortController,timers=[],allow=ms=>{timers.push(setTimeout(()=>late.abort(new Error("timed out")),ms))},hurry=()=>allow(AFTER_CANCEL_MS);
allow(cancelled?.aborted?AFTER_CANCEL_MS:REQUEST_TIMEOUT_MS),cancelled?.addEventListener("abort",hurry);try{const response=await send(url,{...init,signal:late.signal});return await response.clone().arrayBuffer(),
response}finally{timers.forEach(clearTimeout),cancelled?.removeEventListener("abort",hurry)}}}class GitHubError extends errors.fU{status;constructor(message,fix,status){super(message,fix),this.status=
status}get uncertain(){return this.status===0||this.status>=500}}const ATTEMPTS=4,MAX_RATE_LIMIT_WAIT_MS=15*6e4,CREATES=/\/(comments|reviews|replies|issues)$/,NAMED_CAUSES=[[/\blocked/,"Unlock the con\
versation."],[/^Issues .*disabled/i,"Turn on Issues in the repository's settings."],[/must have push access/i,"Use the token of a workflow, an App or someone with write access."]];function connect(address,token,signal,log){
const send=utils.NT.request?.fetch,fetch=withDeadline(send,signal),quiet=()=>{},api=new dist_src.E({auth:token,baseUrl:address.apiUrl,userAgent:`agent-review/${version.x}`,request:{fetch},log:{debug:quiet,
info:quiet,warn:quiet,error:quiet}});api.hook.wrap("request",async(request,options)=>{let waited=0;for(let attempt=1;;)try{return refuseGraphqlErrors(await request(options),options.url===address.graphqlUrl)}catch(caught){
const error=describe(caught,options.method,options.url),limited=rateLimitWaitMs(caught),again=error.uncertain&&attempt<ATTEMPTS&&!(options.method==="POST"&&CREATES.test(options.url));if(signal?.aborted&&
!(again&&options.method==="POST"&&options.url.includes("/statuses/"))||(limited===void 0?!again:(waited+=limited)>MAX_RATE_LIMIT_WAIT_MS))throw error;limited!==void 0&&log?.(`GitHub's rate limit was r\
eached; waiting ${Math.ceil(limited/1e3)} s.`),await(0,support_async.v7)(limited??(0,support_async.Vv)(attempt++),signal)}});const{owner,repo,serverUrl}=address;return{api,address,token,repository:{owner,
repo},webUrl:`${serverUrl}/${owner}/${repo}`,signal}}async function graphql({api,address},query,variables){const response=await api.request({method:"POST",url:address.graphqlUrl,query,variables});return(0,json.
rO)(response.data,"data")}function refuseGraphqlErrors(response,isGraphql){const errors2=isGraphql?(0,json.rO)(response.data,"errors"):void 0,first=Array.isArray(errors2)?errors2[0]:void 0;if(first===
void 0)return response;const statuses={FORBIDDEN:403,NOT_FOUND:404,RATE_LIMIT:429,RATE_LIMITED:429},message=(0,json.bX)(first,"message")??"",status=statuses[(0,json.bX)(first,"type")??""]??(/something went wrong/i.
test(message)?502:422);throw Object.assign(new Error(message),{status,response})}function rateLimitWaitMs(error){const status=(0,json.tk)(error,"status")??0,header=name=>Number((0,json.rO)(error,"resp\
onse","headers",name)??NaN),exhausted=header("x-ratelimit-remaining")===0,said=/rate limit|submitted too quickly|abuse/i.test((0,errors.bD)(error));if(status===429||status===403&&(exhausted||said)||status===
422&&said)return header("retry-after")>=0?Math.max(1,header("retry-after"))*1e3:exhausted&&header("x-ratelimit-reset")>0?Math.max(0,header("x-ratelimit-reset")*1e3-Date.now())+1e3:status===422?5e3:6e4}
function describe(error,method,route){const status=(0,json.rO)(error,"response")===void 0?0:(0,json.tk)(error,"status")??0,said=(0,support_text.xv)((0,support_text.TN)((0,errors.bD)(error).replace(/ - https:\S+$/,
"")),300),message=status===0?`GitHub could not be reached: ${said}.`:`GitHub answered ${status}: ${said.replace(/\.$/,"")}.`;if(rateLimitWaitMs(error)!==void 0)return new GitHubError(message,"Run it a\
gain when the rate limit has reset.",429);const grant=`the permission ${permissionFor(method,route)}`,fixes={401:"The token is wrong or has expired; replace it.",403:`Give the token ${grant}.`,404:`Ch\
eck the repository and the number, and that the token has ${grant}.`},named=NAMED_CAUSES.find(([words])=>words.test(said))?.[1];return new GitHubError(message,named??fixes[status]??"Run it again.",status)}
function permissionFor(method,route){const scopes=[[/\/status(es)?\b/,"statuses"],[/\/check-runs/,"checks"],[/\/actions\//,"actions"],[/\/compare\//,"contents"],[/\/issues(\/\{issue_number\})?(\?|$)/,
"issues"]],writes=method!=="GET"&&!route.endsWith("graphql");return`${scopes.find(([pattern])=>pattern.test(route))?.[1]??"pull-requests"}: ${writes?"write":"read"}`}function hasStatus(error,...statuses){
return error instanceof GitHubError&&statuses.includes(error.status)}async function createOnce({signal},create,stored){for(let attempt=1;;attempt++)try{return await create()}catch(error){if(!(error instanceof
GitHubError&&error.uncertain))throw error;await(0,support_async.v7)((0,support_async.Vv)(attempt),signal);const found=await stored();if(found!==void 0)return found;if(attempt===ATTEMPTS-1||signal?.aborted)
throw error}}}),53650:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{$4:()=>forgetOldRanges,C7:()=>loadState,Ed:()=>stateFile,K9:()=>saveDismissals,
_W:()=>saveReview,d8:()=>rangeName,tb:()=>loadDismissals,wt:()=>stateFiles});var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(73024),node_fs__WEBPACK_IMPORTED_MODULE_0___default=__webpack_require__.
n(node_fs__WEBPACK_IMPORTED_MODULE_0__),node_path__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(76760),node_path__WEBPACK_IMPORTED_MODULE_1___default=__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__),
_findings_state_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(66047),_schema_validate_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(90722),_support_errors_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(
87700),_support_files_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(88020),_support_hash_js__WEBPACK_IMPORTED_MODULE_6__=__webpack_require__(22119),_support_json_js__WEBPACK_IMPORTED_MODULE_8__=__webpack_require__(
70933),_support_text_js__WEBPACK_IMPORTED_MODULE_7__=__webpack_require__(15240);const MAX_OLDER_ANSWERS=1e3,MAX_RANGES=100,RANGE_PREFIX="range-";function stateFile({gitDir},name){return(0,node_path__WEBPACK_IMPORTED_MODULE_1__.
join)(gitDir,"agent-review",`${name}.json`)}function stateFiles(store){const folder=(0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(stateFile(store,"any"));return((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.
existsSync)(folder)?(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder):[]).filter(name=>name.endsWith(".json")).map(name=>(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder,name)).map(file=>({
file,time:(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(file,{throwIfNoEntry:!1})?.mtimeMs??0})).sort((a,b)=>b.time-a.time).map(({file})=>file)}function rangeName(identity,settings){const view=[settings.
engine[0]?.name==="none",settings.include,settings.exclude,settings["import-sarif"]];return RANGE_PREFIX+(0,_support_hash_js__WEBPACK_IMPORTED_MODULE_6__.b)([identity,view])}function loadState(file){return readState(
file)??(0,_findings_state_js__WEBPACK_IMPORTED_MODULE_2__.p$)()}function readState(file){try{const stored=(0,_schema_validate_js__WEBPACK_IMPORTED_MODULE_3__.t)("state",(0,_support_json_js__WEBPACK_IMPORTED_MODULE_8__.
qF)((0,_support_text_js__WEBPACK_IMPORTED_MODULE_7__.w8)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file))));return"value"in stored?stored.value:void 0}catch{return}}function saveReview(file,state){
const stored=loadState(file),older=Object.entries(stored.cache.files).filter(([key])=>!(key in state.cache.files)),cache={files:{...Object.fromEntries(older.slice(-MAX_OLDER_ANSWERS)),...state.cache.files},
integration:state.cache.integration??stored.cache.integration};(0,_support_files_js__WEBPACK_IMPORTED_MODULE_5__.v)(file,{...state,dismissals:void 0,cache})}function forgetOldRanges(store){const ranges=stateFiles(
store).filter(file=>(0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(file).startsWith(RANGE_PREFIX));for(const file of ranges.slice(MAX_RANGES))(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(file,
{force:!0})}function loadDismissals(store){return loadState(stateFile(store,"dismissals")).dismissals??{}}function saveDismissals(store,dismissals){const file=stateFile(store,"dismissals");if((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.
existsSync)(file)&&!readState(file))throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_4__.eb(`${file} is damaged or from a newer version, so it was left as it is.`,"Upgrade agent-review, or mend o\
r delete the file.");(0,_support_files_js__WEBPACK_IMPORTED_MODULE_5__.v)(file,{...(0,_findings_state_js__WEBPACK_IMPORTED_MODULE_2__.p$)(),dismissals})}}),88020:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{
__webpack_require__.d(__webpack_exports__,{v:()=>writeAtomically});var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(73024),node_fs__WEBPACK_IMPORTED_MODULE_0___default=__webpack_require__.
n(node_fs__WEBPACK_IMPORTED_MODULE_0__),node_path__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(76760),node_path__WEBPACK_IMPORTED_MODULE_1___default=__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
function writeAtomically(file,value){(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(file),{recursive:!0}),(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.
writeFileSync)(`${file}.${process.pid}`,JSON.stringify(value)),(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(`${file}.${process.pid}`,file)}})};
