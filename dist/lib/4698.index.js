export const id=4698,ids=[4698],modules={78531:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{WW:()=>localChange,Z2:()=>localRevision,h_:()=>openRepository});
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
return listed}}),74698:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.r(__webpack_exports__),__webpack_require__.d(__webpack_exports__,{initCommand:()=>initCommand});
var external_node_path_=__webpack_require__(76760),local=__webpack_require__(78531),external_node_buffer_=__webpack_require__(4573),external_node_fs_=__webpack_require__(73024),errors=__webpack_require__(
87700),json=__webpack_require__(70933),support_text=__webpack_require__(15240),assets=__webpack_require__(53230);function template(name,values={}){return(0,support_text.w8)((0,external_node_fs_.readFileSync)(
(0,assets.Q)("templates",name))).replace(/\{\{(\w+)\}\}/g,(whole,key)=>values[key]??whole)}function script(name,values={}){return template(name,{...values,launcher:template("launcher.sh").trimEnd()})}
function create(file,text){return onFile(file,"written",()=>(0,external_node_fs_.lstatSync)(file,{throwIfNoEntry:!1})?{file,outcome:"kept"}:((0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(
file),{recursive:!0}),(0,external_node_fs_.writeFileSync)(file,text,{flag:"wx",mode:text.startsWith("#!")?511:438}),{file,outcome:"created"}))}function onFile(file,verb,work){try{return work()}catch(error){
throw new errors.eb(`${file} could not be ${verb}: ${(0,errors.bD)(error)}.`,"Mend that and run it again.")}}const ENTRY={matcher:"Write|Edit|MultiEdit|Bash",hooks:[{type:"command",command:'sh "$CLAUD\
E_PROJECT_DIR/.claude/hooks/agent-review.sh" hook || exit 1',timeout:60}]};function addToClaude(root){const folder=(0,external_node_path_.join)(root,".claude");return[addHook((0,external_node_path_.join)(
folder,"settings.json")),create((0,external_node_path_.join)(folder,"hooks","agent-review.sh"),script("claude-launcher.sh")),create((0,external_node_path_.join)(folder,"skills","agent-review","SKILL.m\
d"),template("skill.md"))]}function addHook(file){if(!(0,external_node_fs_.existsSync)(file))return create(file,`${JSON.stringify({hooks:{PreToolUse:[ENTRY]}},null,2)}
`);const bytes=onFile(file,"read",()=>(0,external_node_fs_.readFileSync)(file));if(!(0,external_node_buffer_.isUtf8)(bytes)&&!(0,support_text.eD)(bytes))throw refusal(`${file} is not saved as UTF-8`);
const text=(0,support_text.w8)(bytes),settings=parseSettings(file,text),hooks=(0,json.u4)(settings)&&(settings.hooks??{}),entries=(0,json.u4)(hooks)&&(hooks.PreToolUse??[]);if(!(0,json.u4)(settings)||
!(0,json.u4)(hooks)||!Array.isArray(entries))throw refusal(`${file} has no place for a list under hooks.PreToolUse`);if(/agent-review\S* hook\b/.test(JSON.stringify(entries)))return{file,outcome:"kept"};
const merged={...settings,hooks:{...hooks,PreToolUse:[...entries,ENTRY]}},written=`${JSON.stringify(merged,null,/^[ \t]+(?=")/m.exec(text)?.[0]??2)}
`;return onFile(file,"written",()=>(0,external_node_fs_.writeFileSync)(file,bytes.includes("\r")?written.replaceAll(`
`,`\r
`):written)),{file,outcome:"updated"}}function parseSettings(file,text){try{return text.trim()?JSON.parse(text):{}}catch(error){const offset=/at position (\d+)/.exec((0,errors.bD)(error))?.[1],line=offset===
void 0?"":`:${text.slice(0,Number(offset)).split(`
`).length}`;throw refusal(`${file}${line} is not valid JSON, which allows no comments and no trailing commas`)}}function refusal(why){return new errors.eb(`${why}. Nothing was written.`,"Mend it and r\
un this again.")}const BESIDE="agent-review-pre-push",ONLY_WHERE_SET_UP=`# Other repositories may share this folder of hooks.
[ -f .github/agent-review.yml ] || [ -f .github/agent-review.yaml ] || exit 0

`;async function addGitHook({root,git}){const inUse=(0,external_node_path_.resolve)(root,await git.text("rev-parse","--git-path","hooks")),isConfigured=await git.tryText("config","core.hooksPath")!==void 0,
awaitsHusky=!isConfigured&&(0,external_node_fs_.existsSync)((0,external_node_path_.join)(root,".husky")),isHuskys=(0,external_node_path_.basename)(inUse)==="_"&&((0,external_node_fs_.existsSync)((0,external_node_path_.
join)(inUse,"h"))||(0,external_node_path_.basename)((0,external_node_path_.dirname)(inUse))===".husky"),folder=awaitsHusky?(0,external_node_path_.join)(root,".husky"):isHuskys?(0,external_node_path_.dirname)(
inUse):inUse,isShared=isConfigured&&!folder.startsWith(root+external_node_path_.sep),text=script("pre-push.sh",{guard:isShared?ONLY_WHERE_SET_UP:""}),hook=create((0,external_node_path_.join)(folder,"p\
re-push"),text);if(awaitsHusky&&(hook.step="Husky is not active in this clone yet. Install the dependencies, which turns it on."),(0,external_node_fs_.existsSync)(hook.file)&&/review --pushed|agent-review-pre-push/.
test((0,external_node_fs_.readFileSync)(hook.file,"utf8")))return[hook];const step=`Add this line to ${(0,external_node_path_.relative)(root,hook.file)}, before any command that reads its input:
sh "$(dirname "$0")/${BESIDE}" || exit 1`;return[hook,{...create((0,external_node_path_.join)(folder,BESIDE),text),step}]}var load=__webpack_require__(54037);const USES_THE_ACTION=/^[^#\n]*\buses:\s*['"]?([\w.-]+\/agent-review)@([\w.-]+)/m;
function addWorkflow(root){const workflow=template("workflow.yml"),folder=(0,external_node_path_.join)(root,".github","workflows"),existing=((0,external_node_fs_.existsSync)(folder)?(0,external_node_fs_.
readdirSync)(folder):[]).find(name=>/\.ya?ml$/.test(name)&&USES_THE_ACTION.test((0,external_node_fs_.readFileSync)((0,external_node_path_.join)(folder,name),"utf8"))),[,repository="",version=""]=USES_THE_ACTION.
exec(workflow)??[],schema=`https://raw.githubusercontent.com/${repository}/${version}/schemas/config.schema.json`,config=load.i.find(path=>(0,external_node_fs_.existsSync)((0,external_node_path_.join)(
root,path)))??load.i[0];return[create((0,external_node_path_.join)(folder,existing??"agent-review.yml"),workflow),create((0,external_node_path_.join)(root,config),template("config.yml",{schema}))]}const GITHUB_STEPS=[
`Add the secret ANTHROPIC_API_KEY to the repository:
gh secret set ANTHROPIC_API_KEY`,'Commit and merge these files, then require the status "agent-review" on the default branch (Settings > Rules).',`A pull request runs its own copy of the workflow, so \
give .github/ code owners and require their review. In .github/CODEOWNERS:
/.github/ @your-org/your-team`];var report_text=__webpack_require__(65655),console=__webpack_require__(81783);async function initCommand(invocation,flags){const repository=await(0,local.h_)(invocation.
cwd,invocation.env),{root,git}=repository,forClaude=flags.claude?addToClaude(root):[],forGit=flags.gitHook?await addGitHook(repository):[],written=[...addWorkflow(root),...forGit,...forClaude];(flags.
claude||flags.gitHook)&&await git.text("config","agent-review.path",(0,assets.Q)("cli.js"));const steps=[...GITHUB_STEPS,...written.flatMap(({step})=>step??[])];return(0,console.cK)(invocation,void 0,
terminal=>{const paint=(0,report_text.C2)(terminal),lines=written.map(({file,outcome})=>{const path=file.startsWith(root+external_node_path_.sep)?(0,external_node_path_.relative)(root,file):file;return outcome===
"kept"?paint(`kept     ${path} (it exists already)`,"dim"):`${paint(outcome,"green")}  ${paint(path)}`}),numbered=steps.map((step,index)=>paint((0,report_text.LV)(step,"     ",`  ${index+1}. `,terminal.
columns)));return[...lines,"",paint("Left to do","bold"),...numbered,"",`To check this machine: agent-review doctor
`].join(`
`)}),console.dc.pass}})};
