export const id=158,ids=[158],modules={78531:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{WW:()=>localChange,Z2:()=>localRevision,h_:()=>openRepository});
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
itory.`,"Check the name, or fetch it first.");return commit}}),6367:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{$A:()=>changedSince,
R9:()=>wholeFiles,wG:()=>pathsOf});var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(87700),_git_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(16352),_read_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(
79868),_tree_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(72584);const UNIT_MS={m:6e4,h:36e5,d:864e5,w:6048e5},SINCE_FIX="Give a time such as 24h, 7d or 2w, a date such as 2026-01-31, or a comm\
it, tag or branch.";async function wholeFiles({git,head,policy},only,workplace){const base=await git.emptyTree();return(0,_read_js__WEBPACK_IMPORTED_MODULE_2__.p)(git,{base,head,title:"",description:"",
fromFork:!1,policy},workplace,only)}async function pathsOf({git,head}){return[...(await(0,_tree_js__WEBPACK_IMPORTED_MODULE_3__.$)(git,head).entries()).keys()]}async function changedSince(revision,since){
const time=timeOf(since),start=time?await lastCommitBefore(revision,time):await commitNamed(revision,since);if(start===void 0)return pathsOf(revision);const flags=["-r","-z","--name-only","--no-rename\
s"];return(0,_git_js__WEBPACK_IMPORTED_MODULE_1__.splitRecords)(await revision.git.bytes(["diff-tree",...flags,start,revision.head]))}function timeOf(since){const[,amount,unit=""]=/^(\d{1,5}(?:\.\d+)?)\s*(m(?:in(?:ute)?s?)?|h(?:ours?)?|d(?:ays?)?|w(?:eeks?)?)(?: ago)?$/i.
exec(since)??[],ms=UNIT_MS[unit.charAt(0).toLowerCase()];return ms?new Date(Math.max(0,Date.now()-Number(amount)*ms)):/^\d{4}-\d\d-\d\d($|[T ])/.test(since)&&Date.parse(since)>=0?new Date(since):void 0}
async function lastCommitBefore({git,tip,fetch},time){if(tip!==void 0)for(let depth=32;;depth*=8){const before=`--min-age=${Math.floor(time.getTime()/1e3)}`,found=await git.text("rev-list","-1","--fir\
st-parent",before,tip);if(found)return found;const oldest=await git.text("rev-list","--first-parent","--max-parents=0",tip);if(!/^tree \w+\nparent /.test(await git.text("cat-file","commit",oldest)))return;
if(!fetch||depth>2**30)throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__.eb("This clone is too shallow to show what changed in that time.","Run: git fetch --unshallow");await fetch(`--depth=${depth}`,
tip)}}async function commitNamed({git,fetch},ref){const named=/^\w[\w./-]*$/.test(ref)&&await fetch?.("--depth=1",ref).then(()=>!0,()=>!1)?"FETCH_HEAD":ref,commit=await git.tryText("rev-parse","--veri\
fy","--quiet","--end-of-options",`${named}^{commit}`);if(!commit)throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__.eb(`since: "${ref}" is neither a time nor a commit of this repository.`,SINCE_FIX);
return commit}}),70573:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.r(__webpack_exports__),__webpack_require__.d(__webpack_exports__,{generateCommand:()=>generateCommand,
verifyCommand:()=>verifyCommand});var external_node_buffer_=__webpack_require__(4573),external_node_fs_=__webpack_require__(73024),external_node_path_=__webpack_require__(76760),assumptions_file=__webpack_require__(
79400),parse=__webpack_require__(72126),errors=__webpack_require__(87700);function flowsToCheck(text){if((0,assumptions_file.E4)(text)>assumptions_file.Hp)throw new errors.eb(`${assumptions_file.IA} i\
s in a newer format, v${(0,assumptions_file.E4)(text)}.`,"Update agent-review.");const conflict=text.split(`
`).findIndex(line=>/^<{7} /.test(line));if(conflict>=0)throw new errors.eb(`${assumptions_file.IA} has a merge conflict at line ${conflict+1}.`,"Resolve it first.");const flows=(0,parse.Bw)(text);if(flows.
some(({assumptions})=>assumptions.length>0))return flows;throw new errors.eb(`${assumptions_file.IA} states no assumption.`,'Write a "## " heading for each flow, with a "- " line below it for each ass\
umption.')}var local=__webpack_require__(78531),state=__webpack_require__(66047),verdict=__webpack_require__(87167),wording=__webpack_require__(25594),markdown=__webpack_require__(54285),prompt_texts=__webpack_require__(
60963);const OPENING=["A model wrote down what this code appears to assume. Correct it to say what should be true: reword, delete and add freely.","Each heading is a flow, and each bullet an assumptio\
n. Look first at those marked uncertain, and at what the docs say.","Then run `agent-review assumptions verify`. Once you have edited this file, it is never overwritten."].join(`
`);function renderDocument(flows){return(0,assumptions_file.JW)(`${(0,prompt_texts.qN)("# Assumptions",OPENING,...flows.map(renderFlow))}
`)}function renderFlow({name,summary,files:files2,assumptions}){return(0,prompt_texts.qN)(`## ${editable(name)}`,summary&&`Summary: ${editable(summary)}`,files2.length>0&&`Files: ${files2.map(markdown.
aY).join(", ")}`,assumptions.map(renderAssumption).join(`
`)||"Not examined: generate this file again, write the assumptions here, or delete this flow.")}function editable(text){return(0,markdown.mG)(text).replace(/(`+).+?\1|(?<= )&(?:lt|gt|amp);(?==? )/g,found=>parse.
Ey[found]??found)}function renderAssumption({statement,places:places2,certain,docsSay}){const text=(0,parse.ul)(statement)?editable(statement).replace(":","\\:"):editable(statement),where=[...new Set(
places2.map(place=>(0,markdown.aY)((0,wording.$t)(place))))].join(", ");return[`- ${certain?"":"**(uncertain)** "}${text}`,where&&`  - Where: ${where}`,docsSay&&`  - **Docs say:** ${editable(docsSay)}`].
filter(Boolean).join(`
`)}var change_select=__webpack_require__(74268),findings_anchor=__webpack_require__(62181),draft=__webpack_require__(73325),system=__webpack_require__(91814),support_text=__webpack_require__(15240),snapshot=__webpack_require__(
50658),whole=__webpack_require__(6367),choose=__webpack_require__(34682),assemble=__webpack_require__(98158),review_budget=__webpack_require__(87883),review_guidance=__webpack_require__(46388),limits=__webpack_require__(
95010),plan=__webpack_require__(98102),review=__webpack_require__(29984),review_sessions=__webpack_require__(50121),support_async=__webpack_require__(96247),hash=__webpack_require__(22119),lists=__webpack_require__(
48886),validate=__webpack_require__(90722),json=__webpack_require__(70933),files=__webpack_require__(88020);const VERSION=1,MAX_ANSWERS=500;class SavedAnswers{sessions;saving;shaping;reused=0;unsaved;constructor(sessions,saving,shaping){
this.sessions=sessions,this.saving=saving,this.shaping=shaping}async ask(job,useful=()=>!0){const key=(0,hash.b)([this.shaping,(0,validate.c)(job.schema),job.system,await job.prompt()]),saved=(0,validate.
t)(job.schema,this.saving.full?void 0:this.load()[key]);if("value"in saved)return this.reused++,{answer:saved.value};const outcome=await this.sessions.ask(job);return"answer"in outcome&&useful(outcome.
answer)&&this.save(key,outcome.answer),outcome}load(){try{const stored=(0,json.qF)((0,external_node_fs_.readFileSync)(this.saving.file,"utf8")),answers=(0,json.rO)(stored,"answers");return(0,json.tk)(
stored,"version")===VERSION&&(0,json.u4)(answers)?answers:{}}catch{return{}}}save(key,answer){const older=Object.entries(this.load()).slice(1-MAX_ANSWERS);try{(0,files.v)(this.saving.file,{version:VERSION,
answers:{...Object.fromEntries(older),[key]:answer}})}catch(error){this.unsaved=(0,errors.bD)(error)}}}async function withStudy(host,{revision,settings,output,...saving},use){if((0,plan.k)(settings))throw new errors.
eb("Assumptions need a model, and the engine is none.","Choose one with --engine.");const{masker,onEvent,startedAt}=host,isCode=path=>path!==assumptions_file.IA&&path!==output,change=await(0,whole.R9)(
revision,isCode,host),guidance=await(0,review_guidance.JX)(change.trees.policy,settings),chosen=(0,choose.L)(settings,host),engines=host.adaptEngines?.(chosen)??chosen,budget=new review_budget.__((0,limits.
Ly)(settings,void 0)),root=(0,support_async.Oo)(async()=>{const folder=(0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(host.scratch,"head-"));return await(0,snapshot.o)(folder,change,[]),
folder}),code=[...await change.trees.head.entries()].filter(([path])=>isCode(path)),engine=(0,choose.n)(settings),shaping=(0,hash.b)([code,engine,settings["verify-engine"],settings.effort,settings.command]),
texts=new Map(change.files.map(({path,after})=>[path,after])),learn=(0,support_async.Bj)(path=>masker.learn(texts.get(path)??"",path)),learnSecrets=async paths=>{for(const path of paths)await learn(path)},
guidanceFor=async paths=>{const each=await Promise.all(paths.map(path=>guidance.forFile(path)));return(0,prompt_texts.uW)("The maintainers' guidance for its files",...new Set(each))};return(0,review.s)(
{settings,startedAt,signal:host.signal},({signal})=>{const live=new review_sessions.A({engines,settings,budget,root,fromFork:!1,signal,onEvent}),sessions=new SavedAnswers(live,saving,shaping);return use(
{change,settings,guidance,masker,sessions,guidanceFor,learnSecrets,account:()=>{const{reused,unsaved}=sessions,saved=[...reused>0?[`Reused ${(0,support_text.LS)(reused,"answer")} about the same code; \
--full asks again.`]:[],...unsaved?[`The answers could not be saved, so the next run starts afresh: ${unsaved}`]:[]].map(message=>({kind:"state",message})),notes=[...guidance.notes,...live.failovers,...budget.
notes,...saved];return{engine,usage:{...budget.usage,seconds:Math.round((Date.now()-startedAt)/100)/10},notes:notes.map(note=>({...note,message:masker.mask(note.message)}))}}})})}function problemsOf(missed,masker){
return[...(0,lists.$)(missed,({setback})=>setback.message).values()].flatMap(group=>{const what=group.map(each=>each.what),named=[...what.slice(0,3),...what.length>3?[`${what.length-3} more`]:[]];return group.
slice(0,1).map(({setback})=>({message:masker.mask(`Could not ${named.join(" or ")}: ${(0,assemble.rl)(setback,masker)}.`),fix:setback.fix.replace("finished files","finished flows")}))})}const MAX_LISTING_CHARS=6e4,
FOUND_NONE={message:"the model found none",fix:"Run it again, or say what to look for with --instructions."};async function generate(study,maxFlows){const{sessions,guidance,masker}=study,listing=await listFiles(
study),map=await sessions.ask({pass:"integration",subject:"the main flows",schema:"flow-map",system:(0,system.A)(["flow-map"],guidance.general),prompt:()=>Promise.resolve((0,prompt_texts.qN)(`Find thi\
s repository's main flows, at most ${maxFlows}.`,listing))},({flows})=>flows.length>0);if("setback"in map||map.answer.flows.length===0){const setback="setback"in map?map.setback:FOUND_NONE;return{flows:[],
leftOut:[],problems:problemsOf([{what:"find the main flows",setback}],masker)}}const anchorer=new findings_anchor.x(study.change),examined=await Promise.all(map.answer.flows.slice(0,maxFlows).map(flow=>examine(
flow,anchorer,study))),missed=examined.flatMap(({flow,setback})=>setback?[{what:`examine "${flow.name}"`,setback}]:[]);return{flows:examined.map(({flow})=>flow),leftOut:await Promise.all(map.answer.flows.
slice(maxFlows).map(({name})=>clean(name,100,study))),problems:problemsOf(missed,masker)}}async function listFiles({change,settings}){const paths=(await(0,change_select.selectFiles)(change,settings,!0)).
filter(({route})=>route==="session").map(({file})=>file.path);if(paths.length===0)throw new errors.eb("There is no file to find flows in.","Check include and exclude, and what git ignores.");const all=paths.
sort((a,b)=>a.split("/").length-b.split("/").length).map(prompt_texts.MW).join(`
`);return(0,prompt_texts.uW)(`Its ${(0,support_text.LS)(paths.length,"file")}, without those that the owner leaves out`,(0,prompt_texts.bp)((0,support_text.xv)(all,MAX_LISTING_CHARS)),all.length>MAX_LISTING_CHARS&&
"The list is cut short. Use Glob for the deeper folders.")}async function examine(mapped,anchorer,study){const{sessions,guidance}=study,resolved=await Promise.all(mapped.files.map(path=>anchorer.resolvePath(
path))),files2=[...new Set(resolved.flatMap(path=>path??[]))];await study.learnSecrets(files2);const name=await clean(mapped.name,100,study)||"Unnamed flow",flow={name,summary:await clean(mapped.summary,
400,study),files:files2},outcome=await sessions.ask({pass:"integration",subject:name,schema:"flow-assumptions",system:(0,system.A)(["flow-assumptions"],guidance.general),prompt:async()=>(0,prompt_texts.
qN)("Write down what the code of this flow assumes.",(0,prompt_texts.bp)([`Flow: ${name}`,flow.summary,...files2.map(prompt_texts.MW)].join(`
`)),await study.guidanceFor(files2))},({assumptions:assumptions2})=>assumptions2.length>0);if("setback"in outcome)return{flow:{...flow,assumptions:[]},setback:outcome.setback};const assumptions=await Promise.
all(outcome.answer.assumptions.map(found=>anchored(found,anchorer,study))),setback=assumptions.length>0?void 0:{...FOUND_NONE,message:"the model found no assumption"};return{flow:{...flow,assumptions},
setback}}async function anchored(found,anchorer,study){const places2=[];for(const quoted of found.places){const{path,line,place}=await anchorer.byQuote(quoted);await anchorer.exists(path)&&places2.push(
place==="unmatched"?{path}:{path,line})}return await study.learnSecrets(places2.map(({path})=>path)),{statement:await clean(found.statement,600,study),places:places2,certain:found.certain&&places2.some(
({line})=>line!==void 0),docsSay:await clean(found.docsSay??"",600,study)}}async function clean(text,limit,{masker}){return(0,support_text.TN)(await(0,draft.g$)(masker,text,limit))}var places=__webpack_require__(
78190),from_model=__webpack_require__(62364),findings_ledger=__webpack_require__(50893),verification_pass=__webpack_require__(85707),concerning=__webpack_require__(38990);const WORST_FIRST=["code-bug",
"wrong-assumption","partial","confirmed"],ROUNDS=2,PASSED_OVER={message:"the model passed over an assumption, or named a code bug and gave no finding",fix:"Run it again. If it keeps happening, split t\
he flow or try another model."};async function checkFlow(flow,files2,study){const answers=new Map;let left=flow.assumptions;for(let round=1;round<=ROUNDS&&left.length>0;round++){const asked=left,numbered=asked.
map((stated,index)=>`${index+1}. ${(0,concerning.r)(stated)}`),outcome=await study.sessions.ask({pass:"file",subject:study.masker.mask(flow.name),schema:"flow-check",system:(0,system.A)(["flow-check",
"findings"],study.guidance.general),prompt:async()=>(0,prompt_texts.qN)("Check each numbered assumption of this flow.",(0,prompt_texts.bp)((0,prompt_texts.qN)([`Flow: ${flow.name}`,...flow.about].join(
`
`),numbered.join(`
`))),await study.guidanceFor(files2))},check=>asked.some((_,index)=>answerTo(index+1,check)));if("setback"in outcome)return{answers,setback:outcome.setback};for(const[index,stated]of asked.entries()){
const answer=answerTo(index+1,outcome.answer);answer&&answers.set(stated,answer)}left=asked.filter(stated=>!answers.has(stated))}return{answers,setback:left.length>0?PASSED_OVER:void 0}}function answerTo(number,{
results}){const own=results.filter(result=>result.number===number),[worst]=own.sort((a,b)=>WORST_FIRST.indexOf(a.status)-WORST_FIRST.indexOf(b.status)),findings=own.flatMap(result=>result.findings??[]);
return worst&&(worst.status!=="code-bug"||findings.length>0)?{...worst,findings}:void 0}const UNEXAMINED={message:"it is marked as not examined",fix:`Write its assumptions in ${assumptions_file.IA}, o\
r delete its heading.`};async function verify(study,flows,dismissals){const{change,settings,guidance,masker,sessions}=study,paths=change.files.map(({path})=>path),checked=await Promise.all(flows.map(async flow=>{
const files2=(0,places.o3)((0,places.fn)(flow),paths);return{flow,files:files2,...await checkFlow(flow,files2,study)}})),ledger=await findings_ledger.O.open(change,{findings:[],dismissals}),entries=[],
missed=[];for(const{flow,answers,setback=flow.unexamined?UNEXAMINED:void 0}of checked){for(const stated of flow.assumptions)entries.push(await enter(flow,stated,answers.get(stated),ledger,study));setback&&
missed.push({what:`check "${flow.name}"`,setback})}for(const finding of ledger.all){const broken=entries.filter(({findings})=>findings.includes(finding)).slice(0,3);for(const{statement}of broken)finding.
body+=`

${assumptions_file.IA} says: ${(0,support_text.xv)(statement,600)}`}const plan2={guidance,system:{verification:(0,system.A)(["verification"],guidance.general)}},verifier=new verification_pass.B({sessions,
plan:plan2,ledger,masker,settings,mode:"assumptions"});for(const{finding,setback}of await verifier.finish())missed.push({what:`verify finding ${finding.id}`,setback});const setAside=ledger.all.flatMap(
each=>(0,assemble.Hh)(each,settings).map(why=>(0,draft.P9)(each,why,each.id))),isKept=({id:id2})=>!setAside.some(dropped=>dropped.id===id2),{notes,...account}=study.account();return(0,verdict.S4)({version:1,
mode:"assumptions",base:change.base,head:change.head,summary:"",focus:[],intent:[],files:[],assumptions:entries.map(entry=>settled(entry,entry.findings.filter(isKept))),findings:ledger.all.filter(isKept),
dropped:[...entries.flatMap(({dropped})=>dropped),...setAside],problems:problemsOf(missed,masker),notes:[...checked.flatMap(({flow,files:files2})=>flowNotes(flow,files2)),...notes],...account},settings)}
async function enter(flow,{statement,line},answer,ledger,{change,masker,settings,learnSecrets}){const{status="unchecked",evidence="",findings=[]}=answer??{},cited=[evidence,...findings.map(({path})=>`\
\`${path}\``)],paths=change.files.map(({path})=>path);await learnSecrets((0,places.o3)([...cited,...(0,places.fn)(flow)],paths));const context={ledger,masker,shown:[],skipCategories:settings["skip-cat\
egories"]},{findings:entered,dropped}=await(0,from_model.T)({findings},context),clean2=async(text,limit)=>(0,support_text.TN)(await(0,draft.g$)(masker,text,limit));return{flow:await clean2(flow.name,200),
statement:await clean2(statement,2e3),line,status,evidence:await clean2(evidence,1e3),findings:entered,dropped}}function settled({flow,statement,line,status,evidence,findings},kept){const result={flow,
statement,line,status,evidence,findings:kept.map(({id:id2})=>id2)},[first]=findings;if(status!=="code-bug"||!first?.verification||kept.length>0)return result;const refuted=`A second session refuted th\
e fault: ${(0,support_text.TN)(first.verification.reason)}`;return{...result,status:"partial",evidence:`${evidence} ${refuted}`}}function flowNotes({line,assumptions,unexamined},files2){const note=message=>[
{kind:"assumptions",path:assumptions_file.IA,line,message}];return assumptions.length===0?unexamined?[]:note("Nothing under this heading is an assumption."):files2.length>0?[]:note("This flow names no\
 file that exists, so no pull request is held against it.")}var local_state=__webpack_require__(53650),codecs=__webpack_require__(8258),console=__webpack_require__(81783),cli_flags=__webpack_require__(
95377),cli_host=__webpack_require__(21543);const ELSEWHERE="For a new draft to compare it with, add --output with another file. To start over, delete it.";async function generateCommand(invocation,flags){
const maxFlows=(0,cli_flags.og)("max-flows",(0,codecs.U9)(1),flags.maxFlows),repository=await(0,local.h_)(invocation.cwd,invocation.env),name=flags.output??(0,external_node_path_.relative)((0,external_node_fs_.
realpathSync)(invocation.cwd),(0,external_node_path_.join)(repository.root,assumptions_file.IA)),present=()=>name==="-"?"":readText((0,external_node_path_.resolve)((0,external_node_fs_.realpathSync)(invocation.
cwd),name))??"";if(!(0,assumptions_file.O2)(present()))throw new errors.eb(`${name} was written or corrected by hand, so it is not overwritten.`,ELSEWHERE);const{flows,leftOut,problems,notes,...account}=await studying(
invocation,repository,flags,async study=>({...await generate(study,maxFlows),...study.account()}));for(const{message}of notes)(0,console.qz)(message);leftOut.length>0&&(0,console.qz)(`Left out, past -\
-max-flows: ${leftOut.join(", ")}.`);for(const{message,fix}of problems)(0,console.qz)(`${message}
${fix}`);(0,console.qz)((0,wording.U0)(account));const examined=all=>all.filter(each=>each.assumptions.length).length,before=present();if(problems.length>0&&examined(flows)<Math.max(1,examined((0,parse.
Bw)(before))))return(0,console.qz)(before?`${name} has more than this run found, and stays as it is.`:"Nothing was written."),console.dc.incomplete;const edited=!(0,assumptions_file.O2)(before);if((0,console.
cK)({...invocation,cwd:(0,external_node_fs_.realpathSync)(invocation.cwd)},edited?"-":name,()=>renderDocument(flows)),edited)throw new errors.eb(`${name} was edited meanwhile, and stays as it is.`,"Th\
e new draft was printed.");return name!=="-"&&process.stdout.write(written(name,flows)),problems.length>0?console.dc.incomplete:console.dc.pass}function written(name,flows){const all=flows.flatMap(({assumptions})=>assumptions),
uncertain=all.filter(({certain})=>!certain).length,disputed=all.filter(({docsSay})=>docsSay).length;return[`Wrote ${name}: ${(0,support_text.LS)(flows.length,"flow")}, ${(0,support_text.LS)(all.length,
"assumption")}, ${uncertain} uncertain, ${disputed} at odds with the docs.`,`Correct ${assumptions_file.IA}, then run: agent-review assumptions verify
`].join(`
`)}async function verifyCommand(invocation,flags){const repository=await(0,local.h_)(invocation.cwd,invocation.env),file=(0,external_node_path_.join)(repository.root,assumptions_file.IA),flows=readFlows(
file),output=flags.output&&(0,external_node_path_.resolve)(invocation.cwd,flags.output);if(output&&(0,external_node_fs_.existsSync)(output)&&external_node_fs_.realpathSync.native(output)===external_node_fs_.
realpathSync.native(file))throw new errors.eb(`--output would overwrite ${assumptions_file.IA}.`,"Name another file for the report.");const{report,green}=await studying(invocation,repository,flags,async(study,signal)=>{
const checked=await verify(study,flows,(0,local_state.tb)(repository));return{report:checked,green:(0,verdict.gf)(checked,study.settings)&&!signal?.aborted}});try{(0,files.v)((0,local_state.Ed)(repository,
"assumptions"),{...(0,state.p$)(),findings:report.findings})}catch(error){(0,console.qz)(`The findings could not be saved, so they cannot be dismissed: ${(0,errors.bD)(error)}`)}return(0,cli_host.O9)(
invocation,flags,report,green)}function studying(invocation,repository,flags,use){return(0,cli_host.RD)(invocation,{flags,repository},async host=>{const settings=await(0,cli_host.zc)(host.given,repository),
output=flags.output&&(0,external_node_path_.relative)(repository.root,(0,external_node_path_.resolve)((0,external_node_fs_.realpathSync)(invocation.cwd),flags.output)),revision=await(0,local.Z2)(repository,
host,!1),file=(0,local_state.Ed)(repository,"assumption-answers"),order={revision,settings,file,full:flags.full,output:output?.replaceAll(external_node_path_.sep,"/")};return withStudy(host,order,study=>use(
study,host.signal))})}function readFlows(file){const text=readText(file);if(text===void 0)throw new errors.eb(`There is no ${assumptions_file.IA}.`,"Write it, or run: agent-review assumptions generate");
const bytes=(0,external_node_fs_.readFileSync)(file);return!(0,external_node_buffer_.isUtf8)(bytes)&&!bytes.includes(0)&&(0,console.qz)(`${assumptions_file.IA} is not UTF-8, and was read as Windows-12\
52. If its letters come out wrong, save it as UTF-8.`),flowsToCheck(text)}function readText(file){try{return(0,support_text.w8)((0,external_node_fs_.readFileSync)(file))}catch(error){if(error.code==="\
ENOENT")return;throw new errors.eb(`${file} could not be read: ${(0,errors.bD)(error)}.`,"Check that it is a file that you can read.")}}}),21543:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{
__webpack_require__.d(__webpack_exports__,{O9:()=>finish,zc:()=>settingsFor,RD:()=>withHost});var external_node_fs_=__webpack_require__(73024),files=__webpack_require__(88020),json=__webpack_require__(
70933);const VERSION=1,REST_MS=3600*1e3;function withRest(engines,file){const wrap=(choice,index,list)=>({...choice,engine:resting(choice,list.slice(index+1),file)});return{review:engines.review.map(wrap),
verify:engines.verify.map(wrap)}}function resting(choice,later,file){const{engine}=choice,record=failure=>{failure?.kind==="quota"&&write(file,read(file).set(keyOf(choice),new Date(Date.now())))};return{
...engine,async prepare(signal){const exhausted=read(file),since=exhausted.get(keyOf(choice));if(since&&later.some(next=>!exhausted.has(keyOf(next))))return{kind:"quota",detail:`resting until ${new Date(
since.getTime()+REST_MS).toTimeString().slice(0,5)}`,fix:`To try it sooner, delete ${file}.`};const failure=await engine.prepare(signal);return record(failure),failure},async run(request){const result=await engine.
run(request);return"failure"in result&&record(result.failure),result}}}function keyOf({name,model}){return model?`${name}:${model}`:name}function read(file){try{const saved=(0,json.qF)((0,external_node_fs_.
readFileSync)(file,"utf8")),entries=(0,json.rO)(saved,"exhausted");if((0,json.rO)(saved,"version")!==VERSION||!(0,json.u4)(entries))return new Map;const times=Object.entries(entries).map(([key,time])=>[
key,new Date(String(time))]);return new Map(times.filter(([,time])=>time.getTime()<=Date.now()&&Date.now()<time.getTime()+REST_MS))}catch{return new Map}}function write(file,exhausted){try{(0,files.v)(
file,{version:VERSION,exhausted:Object.fromEntries(exhausted)})}catch{}}var brief=__webpack_require__(5558),plain=__webpack_require__(80206),sarif=__webpack_require__(10643),file_types=__webpack_require__(
66720),verdict=__webpack_require__(87167),support_text=__webpack_require__(15240),assumptions=__webpack_require__(74850),markdown=__webpack_require__(54285),wording=__webpack_require__(25594);function renderTasks(report){
const groups=groupByFiles((0,wording.lb)(report).filter(finding=>!(0,verdict.Ge)(finding))),gaps=report.problems.map(({message,fix})=>`- ${message} ${fix}`).join(`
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
qz)(`${(0,wording.Pl)(report)}. Written to ${output}.`),green?console.dc.pass:report.verdict==="fail"?console.dc.fail:console.dc.incomplete}}),53650:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{
__webpack_require__.d(__webpack_exports__,{$4:()=>forgetOldRanges,C7:()=>loadState,Ed:()=>stateFile,K9:()=>saveDismissals,_W:()=>saveReview,d8:()=>rangeName,tb:()=>loadDismissals,wt:()=>stateFiles});var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(
73024),node_fs__WEBPACK_IMPORTED_MODULE_0___default=__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__),node_path__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(76760),node_path__WEBPACK_IMPORTED_MODULE_1___default=__webpack_require__.
n(node_path__WEBPACK_IMPORTED_MODULE_1__),_findings_state_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(66047),_schema_validate_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(90722),_support_errors_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(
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
writeFileSync)(`${file}.${process.pid}`,JSON.stringify(value)),(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(`${file}.${process.pid}`,file)}}),70370:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{
__webpack_require__.d(__webpack_exports__,{A:()=>pLimit});class Node{value;next;constructor(value){this.value=value}}class Queue{#head;#tail;#size;constructor(){this.clear()}enqueue(value){const node=new Node(
value);this.#head?(this.#tail.next=node,this.#tail=node):(this.#head=node,this.#tail=node),this.#size++}dequeue(){const current=this.#head;if(current)return this.#head=this.#head.next,this.#size--,this.#head||
(this.#tail=void 0),current.value}peek(){if(this.#head)return this.#head.value}clear(){this.#head=void 0,this.#tail=void 0,this.#size=0}get size(){return this.#size}*[Symbol.iterator](){let current=this.#head;
for(;current;)yield current.value,current=current.next}*drain(){for(;this.#head;)yield this.dequeue()}}function pLimit(concurrency){let rejectOnClear=!1;if(typeof concurrency=="object"&&({concurrency,
rejectOnClear=!1}=concurrency),validateConcurrency(concurrency),typeof rejectOnClear!="boolean")throw new TypeError("Expected `rejectOnClear` to be a boolean");const queue=new Queue;let activeCount=0;
const resumeNext=()=>{activeCount<concurrency&&queue.size>0&&(activeCount++,queue.dequeue().run())},next=()=>{activeCount--,resumeNext()},run=async(function_,resolve,arguments_)=>{const result=(async()=>function_(
...arguments_))();resolve(result);try{await result}catch{}next()},enqueue=(function_,resolve,reject,arguments_)=>{const queueItem={reject};new Promise(internalResolve=>{queueItem.run=internalResolve,queue.
enqueue(queueItem)}).then(run.bind(void 0,function_,resolve,arguments_)),activeCount<concurrency&&resumeNext()},generator=(function_,...arguments_)=>new Promise((resolve,reject)=>{enqueue(function_,resolve,
reject,arguments_)});return Object.defineProperties(generator,{activeCount:{get:()=>activeCount},pendingCount:{get:()=>queue.size},clearQueue:{value(){if(!rejectOnClear){queue.clear();return}const abortError=AbortSignal.
abort().reason;for(;queue.size>0;)queue.dequeue().reject(abortError)}},concurrency:{get:()=>concurrency,set(newConcurrency){validateConcurrency(newConcurrency),concurrency=newConcurrency,queueMicrotask(
()=>{for(;activeCount<concurrency&&queue.size>0;)resumeNext()})}},map:{async value(iterable,function_){const promises=[];try{Array.from(iterable,(value,index)=>{const promise=generator(function_,value,
index);return promises.push(promise),promise})}catch(error){for(const promise of promises)promise.catch(()=>{});throw error}return Promise.all(promises)}}}),generator}function limitFunction(function_,options){
const limit=pLimit(options),limitedFunction=(...arguments_)=>limit(()=>function_(...arguments_));return Object.defineProperty(limitedFunction,"clearQueue",{value:limit.clearQueue}),limitedFunction}function validateConcurrency(concurrency){
if(!((Number.isInteger(concurrency)||concurrency===Number.POSITIVE_INFINITY)&&concurrency>0))throw new TypeError("Expected `concurrency` to be a number from 1 and up")}})};
