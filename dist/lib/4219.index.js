export const id=4219,ids=[4219],modules={26600:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.r(__webpack_exports__),__webpack_require__.d(__webpack_exports__,
{hookCommand:()=>hookCommand});var consumers_=__webpack_require__(38321),hook_action=__webpack_require__(21165),external_node_path_=__webpack_require__(76760),verdict=__webpack_require__(87167),plain=__webpack_require__(
80206),names=__webpack_require__(14761);const MAX_LISTED=10;async function objectionOfRules(action,project){if(action.kind==="other")return;const findings=await(action.kind==="command"?inCommand(action.
command,project):inFile(action,project));if(findings.length===0)return;const lines=findings.slice(0,MAX_LISTED).map(({path,line,rule,title,body})=>`- ${(0,plain.ko)(path)}:${line} ${title} (rule ${rule}\
). ${body}`);return[`agent-review stopped this ${action.kind==="command"?"command; nothing was run":"edit; nothing was written"}.`,...lines,...findings.length>MAX_LISTED?[`- and ${findings.length-MAX_LISTED}\
 more`]:[],action.kind==="file"?"Fix that and try again. If another edit makes it right, such as adding what is imported, make that one first.":"Fix that and try again.","If the finding is wrong, tell\
 the user; do not work around the check."].join(`
`)}async function inCommand(command,project){const found=await(await __webpack_require__.e(4325).then(__webpack_require__.bind(__webpack_require__,24325))).checkShellCommand(command);if(found.length===
0)return[];const settings=await project.settings();return found.filter(({rule,severity})=>canBlock(rule,severity,settings))}function canBlock(rule,usual,settings){const severity=new Map(Object.entries(
settings.rules)).get(rule)??usual;return severity!=="off"&&severity!=="note"&&(0,verdict.Lu)({severity},settings)}async function inFile({file,apply},project){const path=(0,external_node_path_.relative)(
project.root,file).replaceAll(external_node_path_.sep,"/");if(path.startsWith("../")||(0,external_node_path_.isAbsolute)(path))return[];const[{Git},{selectFiles},{runRules},{RULES},{pendingChange},configured]=await Promise.
all([Promise.all([__webpack_require__.e(546),__webpack_require__.e(6352)]).then(__webpack_require__.bind(__webpack_require__,16352)),Promise.all([__webpack_require__.e(546),__webpack_require__.e(3857),
__webpack_require__.e(4006),__webpack_require__.e(4268),__webpack_require__.e(8932)]).then(__webpack_require__.bind(__webpack_require__,74268)),Promise.all([__webpack_require__.e(4006),__webpack_require__.
e(9661),__webpack_require__.e(2188),__webpack_require__.e(3987)]).then(__webpack_require__.bind(__webpack_require__,62206)),Promise.all([__webpack_require__.e(4006),__webpack_require__.e(9661),__webpack_require__.
e(2188),__webpack_require__.e(312)]).then(__webpack_require__.bind(__webpack_require__,12188)),Promise.all([__webpack_require__.e(546),__webpack_require__.e(3857),__webpack_require__.e(7291),__webpack_require__.
e(7021)]).then(__webpack_require__.bind(__webpack_require__,37021)),project.settings()]),git=new Git(project.root,{...project.env,GIT_OPTIONAL_LOCKS:"0"}),change=pendingChange(git,path,apply);if(!change)
return[];const harmless=names.I.filter(id2=>!canBlock(id2,RULES[id2].severity,configured)).map(id2=>[id2,"off"]),settings={...configured,rules:{...configured.rules,...Object.fromEntries(harmless)}},[selected]=await selectFiles(
change,settings),{findings}=await runRules({change,settings,skipped:new Set(selected?.route==="skip"?[path]:[])}),blocking=findings.filter(finding=>(0,verdict.Lu)(finding,settings));return blocking.length>
0&&await git.tryText("check-ignore","--",`./${path}`)?[]:blocking}var hook_project=__webpack_require__(94590),support_async=__webpack_require__(96247),errors=__webpack_require__(87700),json=__webpack_require__(
70933),console=__webpack_require__(81783);async function hookCommand(invocation,flags){if(process.stdin.isTTY)throw new errors.eb("hook reads an event from Claude Code on stdin.","To set it up, run: a\
gent-review init --claude");const warnings=[],reason=await objection(invocation,flags,warnings).catch(error=>{warnings.push(`agent-review's hook failed, and blocked nothing: ${(0,errors.bD)(error)}.`)}),
denial={hookEventName:"PreToolUse",permissionDecision:"deny",permissionDecisionReason:reason},systemMessage=warnings.join(`
`)||void 0;return systemMessage&&(0,console.qz)(systemMessage),(reason||systemMessage)&&process.stdout.write(`${JSON.stringify({hookSpecificOutput:reason&&denial,systemMessage})}
`),console.dc.pass}async function objection({env,cwd},flags,warnings){const action=(0,hook_action.f)((0,json.qF)(await(0,consumers_.text)(process.stdin)),cwd);if(!action)return;const root=(action.kind===
"file"?(0,hook_project.G)(action.file):void 0)??(0,hook_project.G)(action.cwd)??action.cwd,settings=(0,support_async.Oo)(async()=>{const{loadSettings}=await Promise.all([__webpack_require__.e(8815),__webpack_require__.
e(4037)]).then(__webpack_require__.bind(__webpack_require__,54037)),loaded=await loadSettings({source:"flag",values:{}},(0,hook_project.z)(root));return warnings.push(...loaded.problems.map(({message,
fix})=>`agent-review: ${message} ${fix}`)),loaded.settings}),project={root,env,settings},ofRules=await objectionOfRules(action,project);return ofRules!==void 0||!flags.judge?ofRules:(await Promise.all(
[__webpack_require__.e(546),__webpack_require__.e(3857),__webpack_require__.e(4006),__webpack_require__.e(2463),__webpack_require__.e(4268),__webpack_require__.e(9661),__webpack_require__.e(595),__webpack_require__.
e(6662),__webpack_require__.e(6230)]).then(__webpack_require__.bind(__webpack_require__,30784))).objectionOfJudge(action,project,flags.model)}}),87167:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{
__webpack_require__.d(__webpack_exports__,{Ge:()=>isDoubtful,Lu:()=>reachesThreshold,S4:()=>judge,Sp:()=>withDismissal,Vu:()=>needsVerification,f3:()=>SEVERITY_RANK,gf:()=>isGreen,wv:()=>CONFIDENCE_RANK});
const SEVERITY_RANK={critical:0,high:1,medium:2},CONFIDENCE_RANK={high:0,medium:1,low:2},STATE_RANK={open:0,dismissed:1,fixed:2};function reachesThreshold({severity},{"fail-on":failOn}){return failOn!==
"never"&&SEVERITY_RANK[severity]<=SEVERITY_RANK[failOn]}function blocks(finding,settings){return finding.state!=="open"||!reachesThreshold(finding,settings)?!1:finding.source!=="model"?!0:finding.verification?
finding.verification.verdict==="confirmed":finding.confidence!=="low"&&finding.place!=="unmatched"}function needsVerification(finding,settings){return finding.source!=="model"||finding.state!=="open"||
finding.verification?!1:settings.verify==="all"||settings.verify==="blocking"&&reachesThreshold(finding,settings)}function isDoubtful(finding){return finding.confidence==="low"&&!finding.blocking&&finding.
verification?.verdict!=="confirmed"}function withDismissal(finding,dismissal){return finding.state==="fixed"?{...finding,dismissal:void 0}:{...finding,state:dismissal?"dismissed":"open",dismissal}}function judge(report,settings){
const findings=report.findings.map(finding=>({...finding,blocking:blocks(finding,settings)})).sort(bestFirst),unfinished=report.problems.length>0||report.files.some(file=>file.status==="failed"),verdict=findings.
some(finding=>finding.blocking)?"fail":unfinished?"incomplete":"pass";return Object.assign({version:report.version,verdict},report,{verdict,findings})}function isGreen(report,settings){return report.override||
report.verdict==="pass"?!0:report.verdict==="incomplete"&&settings["on-incomplete"]==="pass"}function bestFirst(a,b){const doubt=finding=>finding.verification?.verdict==="confirmed"?0:CONFIDENCE_RANK[finding.
confidence]+(finding.verification?3:0);return STATE_RANK[a.state]-STATE_RANK[b.state]||Number(b.blocking)-Number(a.blocking)||SEVERITY_RANK[a.severity]-SEVERITY_RANK[b.severity]||doubt(a)-doubt(b)||a.
path.localeCompare(b.path,"en")||a.line-b.line||a.id.localeCompare(b.id,"en")}}),21165:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{B:()=>withPlainLineEnds,
f:()=>readAction});var node_path__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(76760),node_path__WEBPACK_IMPORTED_MODULE_0___default=__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__),_support_json_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(
70933);function readAction(event,fallbackCwd){if(!(0,_support_json_js__WEBPACK_IMPORTED_MODULE_1__.u4)(event))throw new Error("its input is not a hook event in JSON");if((event.hook_event_name??"PreTo\
olUse")!=="PreToolUse")return;const input=event.tool_input,need=(from,name)=>{const value=(0,_support_json_js__WEBPACK_IMPORTED_MODULE_1__.bX)(from,name);if(value===void 0)throw new Error(`its input h\
as no ${name}`);return value},tool=need(event,"tool_name"),cwd=(0,_support_json_js__WEBPACK_IMPORTED_MODULE_1__.bX)(event,"cwd")??fallbackCwd,call={tool,input,cwd,transcript:(0,_support_json_js__WEBPACK_IMPORTED_MODULE_1__.
bX)(event,"transcript_path")};if(tool==="Bash")return{...call,kind:"command",command:need(input,"command")};if(!["Write","Edit","MultiEdit"].includes(tool))return{...call,kind:"other"};const file=(0,node_path__WEBPACK_IMPORTED_MODULE_0__.
resolve)(cwd,need(input,"file_path"));if(tool==="Write")return{...call,kind:"file",file,apply:()=>need(input,"content")};const listed=(0,_support_json_js__WEBPACK_IMPORTED_MODULE_1__.rO)(input,"edits"),
edits=Array.isArray(listed)?listed:[input];return{...call,kind:"file",file,apply:before=>edits.reduce((text,edit)=>text===void 0?void 0:replaced(text,need(edit,"old_string"),need(edit,"new_string"),(0,_support_json_js__WEBPACK_IMPORTED_MODULE_1__.
rO)(edit,"replace_all")===!0),before)}}const withPlainLineEnds=text=>text.replaceAll(`\r
`,`
`);function replaced(text,old,fresh,everywhere){if(old==="")return text.trim()===""?fresh:void 0;const straight=each=>each.replace(/[‘’]/g,"'").replace(/[“”]/g,'"'),wanted=withPlainLineEnds(old),
at=text.includes(wanted)?text.indexOf(wanted):straight(text).indexOf(straight(wanted));if(at<0)return;const pieces=text.split(text.slice(at,at+wanted.length));return pieces.length===2||everywhere?pieces.
join(fresh):void 0}}),94590:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{G:()=>rootAbove,z:()=>readFrom});var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(
73024),node_fs__WEBPACK_IMPORTED_MODULE_0___default=__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__),node_path__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(76760),node_path__WEBPACK_IMPORTED_MODULE_1___default=__webpack_require__.
n(node_path__WEBPACK_IMPORTED_MODULE_1__);function rootAbove(path){return(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path,".git"))?path:(0,node_path__WEBPACK_IMPORTED_MODULE_1__.
dirname)(path)===path?void 0:rootAbove((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path))}function readFrom(root){return path=>{try{return Promise.resolve((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.
existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root,path))?(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root,path)):void 0)}catch{
return Promise.resolve(void 0)}}}}),96247:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{Bj:()=>memoize,Oo:()=>once,Vv:()=>backOffMs,v7:()=>pause});
var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(58500),node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default=__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
async function pause(ms,signal){await(0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(ms,void 0,{signal}).catch(()=>{})}function backOffMs(attempt){return Math.round(Math.min(3e4,1e3*2**
(attempt-1))*(.8+Math.random()*.4))}function once(work){let done;return()=>(done??={value:work()}).value}function memoize(work){const results=new Map;return key=>(results.has(key)||results.set(key,work(
key)),results.get(key))}})};
