export const id=173,ids=[173],modules={2632:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{r:()=>remoteChange,y:()=>remoteRevision});var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(
73024),node_fs__WEBPACK_IMPORTED_MODULE_0___default=__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__),node_path__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(76760),node_path__WEBPACK_IMPORTED_MODULE_1___default=__webpack_require__.
n(node_path__WEBPACK_IMPORTED_MODULE_1__),_support_async_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(96247),_support_environment_js__WEBPACK_IMPORTED_MODULE_8__=__webpack_require__(31694),_support_errors_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(
87700),_support_text_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(15240),_git_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(16352),_read_js__WEBPACK_IMPORTED_MODULE_6__=__webpack_require__(
79868),_tree_js__WEBPACK_IMPORTED_MODULE_7__=__webpack_require__(72584);const FETCH_ATTEMPTS=3;async function remoteChange(remote,range,workplace){const{target,mergeBase,...facts}=range,git=await bareRepository(
remote,workplace),fetch=(...args)=>fetchFrom(git,remote.url,args,workplace.signal),tips=[`+${target}:refs/review/target`,`+${facts.head}:refs/review/head`];await fetch("--depth=1",...tips);const tip=await git.
text("rev-parse","refs/review/target");let base=await mergeBase(tip,facts.head);if(base===void 0?(await fetch("--depth=2147483647",...tips),base=await git.tryText("merge-base",tip,facts.head)):base!==
tip&&await fetch("--depth=1",base),base===void 0)throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__.fU("The branch shares no history with its base.","Rebase it onto the base branch.");return(0,_read_js__WEBPACK_IMPORTED_MODULE_6__.
p)(git,{...facts,base,policy:(0,_tree_js__WEBPACK_IMPORTED_MODULE_7__.$)(git,tip)},workplace)}async function remoteRevision(remote,commit,workplace){const git=await bareRepository(remote,workplace),fetch=(...args)=>fetchFrom(
git,remote.url,args,workplace.signal);await fetch("--depth=1",`+${commit}:refs/review/head`);const head=await git.text("rev-parse","refs/review/head^{commit}");return{git,head,tip:head,policy:(0,_tree_js__WEBPACK_IMPORTED_MODULE_7__.
$)(git,head),fetch}}async function bareRepository(remote,{env,scratch,signal}){const folder=(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(scratch,
"repository-")),header=`http.${new URL(remote.url).origin}/.extraheader`,login=Buffer.from(`x-access-token:${remote.token??""}`).toString("base64"),config=(0,_git_js__WEBPACK_IMPORTED_MODULE_5__.gitConfig)(
[["core.hooksPath",(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder,"no-hooks")],["core.alternateRefsCommand","true"],["credential.helper",""],["fetch.unpackLimit","1"],["gc.auto","0"],["mainten\
ance.auto","false"],["http.lowSpeedLimit","1"],["http.lowSpeedTime","120"],[header,""],[header,remote.token?`AUTHORIZATION: basic ${login}`:""]]),inherited=(0,_support_environment_js__WEBPACK_IMPORTED_MODULE_8__.
Q)(env,/^(GIT_SSL_\w+|GIT_PROXY_SSL_\w+|CURL_CA_BUNDLE)$/),git=new _git_js__WEBPACK_IMPORTED_MODULE_5__.Git(folder,{...inherited,...config,GIT_DIR:folder,GIT_TERMINAL_PROMPT:"0"},signal);return await git.
text("init","--bare","--quiet","--template="),remote.checkout&&await borrowObjects(git,remote.checkout),git}async function borrowObjects(git,{gitDir,commit}){const packs=(0,node_path__WEBPACK_IMPORTED_MODULE_1__.
join)(gitDir,"objects","pack");if(!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(packs)||(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(packs).some(name=>name.endsWith(".promisor")))return;
const alternates=(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(git.cwd,"objects","info","alternates");if((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(alternates,`${(0,node_path__WEBPACK_IMPORTED_MODULE_1__.
join)(gitDir,"objects")}
`),await git.tryText("cat-file","-e",`${commit}^{tree}`)===void 0){(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(alternates,"");return}(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.
join)(git.cwd,"shallow"),`${commit}
`),await git.text("update-ref","refs/review/borrowed",commit)}async function fetchFrom(git,url,args,signal){for(let attempt=1;;attempt++){const{code,stderr}=await git.attempt(["fetch","--quiet","--no-\
tags","--no-recurse-submodules",url,...args]);if(code===0)return;const denied=/\b40[134]\b|could not read Username|Authentication failed|not found/i.test(stderr),gone=/not our ref|couldn't find remote ref/.
test(stderr);if(denied||gone||attempt===FETCH_ATTEMPTS){const fix=denied?"Give the token the permission contents: read.":"Run it again on the latest commit.";throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__.
fU(`The code could not be fetched: ${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_4__.xv)((0,_support_text_js__WEBPACK_IMPORTED_MODULE_4__.TN)(stderr),300)}`,fix)}await(0,_support_async_js__WEBPACK_IMPORTED_MODULE_2__.
v7)((0,_support_async_js__WEBPACK_IMPORTED_MODULE_2__.Vv)(attempt),signal)}}}),97267:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{c:()=>addressOf});
const GITHUB_COM="https://github.com";function addressOf(env,owner,repo,server){const trim=url=>url.replace(/\/+$/,""),known=env.GITHUB_SERVER_URL?trim(env.GITHUB_SERVER_URL):void 0,serverUrl=server===
void 0?known??GITHUB_COM:trim(server),given=serverUrl===(known??serverUrl)?env:{},{protocol,host}=new URL(serverUrl),usual=host==="github.com"||host.endsWith(".ghe.com")?`${protocol}//api.${host}`:`${serverUrl}\
/api/v3`,apiUrl=trim(given.GITHUB_API_URL||usual);return{serverUrl,apiUrl,graphqlUrl:given.GITHUB_GRAPHQL_URL||`${apiUrl.replace(/\/v3$/,"")}/graphql`,owner,repo}}}),9763:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{
__webpack_require__.d(__webpack_exports__,{Hx:()=>reviewersAmong,TE:()=>MARKER_LIMIT,Th:()=>BODY_LIMIT,Yz:()=>briefsAmong,fg:()=>listComments,kx:()=>writeBrief});var _findings_state_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(
66047),_report_brief_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(5558),_schema_validate_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(90722),_client_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(
77673),_markers_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(23400);const BODY_LIMIT=65536,MARKER_LIMIT=4e4;async function listComments({github:{api,repository},pull}){return(await api.paginate(
api.rest.issues.listComments,{...repository,issue_number:pull.number,per_page:100})).map(({id:id2,user,body="",html_url:url,created_at:createdAt,updated_at:updatedAt})=>({id:id2,author:user?.login,body,
url,createdAt,updatedAt}))}function briefsAmong(comments,me,id2){return comments.flatMap(comment=>{const marker=comment.author===me?(0,_markers_js__WEBPACK_IMPORTED_MODULE_4__.t7)("brief",id2,comment.
body):void 0;if(!marker)return[];const{head,since=comment.updatedAt,after,spent}=marker.fields,stored=(0,_schema_validate_js__WEBPACK_IMPORTED_MODULE_2__.t)("state",marker.data);return[{comment,head,since,
after:Number(after)||0,state:"value"in stored?stored.value:{...(0,_findings_state_js__WEBPACK_IMPORTED_MODULE_0__.p$)(),spentUsd:Math.max(0,Number(spent)||0)}}]})}function reviewersAmong(comments,me){
return comments.flatMap(({author,body})=>(author===me?(0,_markers_js__WEBPACK_IMPORTED_MODULE_4__._b)("brief",body)?.id:void 0)??[])}async function writeBrief(target,record,report,state,options){const{
github,pull,id:id2}=target,{api,repository}=github,[current,...extra]=record.briefs,fields={id:id2,head:report.head,since:current?.head===report.head?current.since:void 0,after:String(current?.head===
report.head?current.after:record.comments.at(-1)?.id??0),spent:state.spentUsd.toFixed(4)};let marker="";for(const smaller of shrinking(state))if((marker=(0,_markers_js__WEBPACK_IMPORTED_MODULE_4__.en)(
"brief",fields,smaller)).length<=MARKER_LIMIT)break;const body=`${marker}

${(0,_report_brief_js__WEBPACK_IMPORTED_MODULE_1__.d)(report,{...options,limit:BODY_LIMIT-marker.length-2})}`,create=()=>(0,_client_js__WEBPACK_IMPORTED_MODULE_3__.Ur)(github,async()=>(await api.rest.
issues.createComment({...repository,issue_number:pull.number,body})).data.html_url,async()=>briefsAmong(await listComments(target),record.me,id2)[0]?.comment.url);if(!current)return create();try{await api.
rest.issues.updateComment({...repository,comment_id:current.comment.id,body})}catch(error){if((0,_client_js__WEBPACK_IMPORTED_MODULE_3__.Ro)(error,404))return create();throw error}for(const{comment}of extra)
await api.rest.issues.deleteComment({...repository,comment_id:comment.id}).catch(()=>{});return current.comment.url}function*shrinking(state){yield state;const files=Object.entries(state.cache.files).
map(([key,{ids:ids2}])=>[key,{summary:"",ids:ids2,dropped:[]}]),lean={...state,cache:{...state.cache,files:Object.fromEntries(files)}};yield lean;const terse=state.findings.map(_findings_state_js__WEBPACK_IMPORTED_MODULE_0__.
vI);yield{...lean,findings:terse};const blockingFirst=terse.filter(({source,fix})=>source==="model"&&!fix).sort((a,b)=>Number(b.blocking)-Number(a.blocking));for(let count=blockingFirst.length;count>0;count=
Math.floor(count*.8))yield{...(0,_findings_state_js__WEBPACK_IMPORTED_MODULE_0__.t7)(state),findings:blockingFirst.slice(0,count)};yield{...(0,_findings_state_js__WEBPACK_IMPORTED_MODULE_0__.p$)(),spentUsd:state.
spentUsd}}}),77673:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{y_:()=>GitHubError,Ng:()=>connect,Ur:()=>createOnce,UG:()=>graphql,Ro:()=>hasStatus});
var utils=__webpack_require__(47176),dist_src=__webpack_require__(11267),support_async=__webpack_require__(96247),errors=__webpack_require__(87700),json=__webpack_require__(70933),support_text=__webpack_require__(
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
throw error}}}),24897:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{K:()=>COMMAND_USAGE,R:()=>parseCommand});var _support_text_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(
15240);const COMMAND_USAGE="`/agent-review`, `/agent-review full`, `/agent-review dismiss ID REASON` or `/agent-review override REASON`";function parseCommand(body){const[,word="",rest]=/^\s*\/agent-review(?=\s|$)[^\S\r\n]*(\S*)(.*)$/is.
exec(body)??[];if(rest===void 0)return;const name=word.toLowerCase().replace(/:$/,""),text=(0,_support_text_js__WEBPACK_IMPORTED_MODULE_0__.xv)((0,_support_text_js__WEBPACK_IMPORTED_MODULE_0__.TN)(rest),
300);if(name===""||name==="full")return{name:name||"review"};if(name==="override")return text?{name,reason:text}:{name:"unknown"};if(name!=="dismiss")return{name:"unknown"};const[,id2,reason=""]=/^(?:`?([0-9a-f]{8})`?(?:[:,]? |$))?(.*)$/i.
exec(text)??[];return reason?{name,id:id2?.toLowerCase(),reason}:{name:"unknown"}}}),23400:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,
{_b:()=>plainFields,en:()=>writeMarker,t7:()=>readMarker});var node_zlib__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(38522),node_zlib__WEBPACK_IMPORTED_MODULE_0___default=__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_0__),
_support_json_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(70933);const FORMAT_VERSION="1",MAX_DATA_BYTES=16*2**20;function writeMarker(kind,fields,data){const plain=Object.entries(fields).flatMap(
([name,value])=>value===void 0?[]:[`${name}=${encode(value)}`]),packed=(0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.deflateRawSync)(JSON.stringify(data),{level:9}).toString("base64");return`<!-- agent-re\
view:${kind} ${plain.join(" ")} v=${FORMAT_VERSION} data=${packed} -->`}function readMarker(kind,id2,body){const fields=plainFields(kind,body);if(fields?.id===id2)return{fields,data:fields.v===FORMAT_VERSION?
unpack(fields.data??""):void 0}}function plainFields(kind,body){const opening=`<!-- agent-review:${kind} `;if(!body.startsWith(opening))return;const[content=""]=body.slice(opening.length).split(/-->|\n/,
1);return Object.fromEntries([...content.matchAll(/(?<!\S)(\w+)=(\S*)/g)].map(([,name="",value=""])=>[name,decode(value)]))}function unpack(packed){try{return(0,_support_json_js__WEBPACK_IMPORTED_MODULE_1__.
qF)((0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.inflateRawSync)(Buffer.from(packed,"base64"),{maxOutputLength:MAX_DATA_BYTES}).toString())}catch{return}}function encode(value){return encodeURIComponent(
value).replaceAll("--","-%2D")}function decode(value){try{return decodeURIComponent(value)}catch{return value}}}),8280:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.
d(__webpack_exports__,{q:()=>writeAccess});var _support_async_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(96247),_client_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(77673);function writeAccess({
api,repository}){return(0,_support_async_js__WEBPACK_IMPORTED_MODULE_0__.Bj)(async username=>{if(username.endsWith("[bot]"))return!1;try{const{data}=await api.rest.repos.getCollaboratorPermissionLevel(
{...repository,username});return["admin","maintain","write"].includes(data.permission)}catch(error){if((0,_client_js__WEBPACK_IMPORTED_MODULE_1__.Ro)(error,404))return!1;throw error}})}}),52524:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{
__webpack_require__.d(__webpack_exports__,{$G:()=>fetchChange,H3:()=>listPatches,T9:()=>getPullRequest,YM:()=>listAdvisories,e1:()=>remoteOf});var _change_hunks_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(
45957),_change_remote_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(2632),_support_lists_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(48886);async function getPullRequest({api,repository},number){
const{data}=await api.rest.pulls.get({...repository,pull_number:number}),source=data.head.repo;return{number,head:data.head.sha,baseRef:data.base.ref,target:data.merged?data.base.sha:`refs/heads/${data.
base.ref}`,title:data.title,description:data.body??"",author:data.user.login,fromFork:source?.full_name.toLowerCase()!==data.base.repo.full_name.toLowerCase()}}function remoteOf({webUrl,token},checkout){
return{url:`${webUrl}.git`,token,checkout}}function fetchChange(github,pull,workplace,checkout){const{head,title,description,fromFork,target}=pull,mergeBase=tip=>github.api.rest.repos.compareCommitsWithBasehead(
{...github.repository,basehead:`${tip}...${head}`,per_page:1,page:2}).then(({data})=>data.merge_base_commit.sha).catch(()=>{});return(0,_change_remote_js__WEBPACK_IMPORTED_MODULE_1__.r)(remoteOf(github,
checkout),{head,title,description,fromFork,target,mergeBase},workplace)}async function listPatches({api,repository},number){const parameters={...repository,pull_number:number,per_page:100},files=await api.
paginate(api.rest.pulls.listFiles,parameters,({data})=>data.map(({filename,patch})=>({filename,patch}))),shown=(0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__.$)(files.filter(({patch})=>patch!==void 0),
({filename})=>filename);return new Map([...shown].map(([name,own])=>[name,()=>(0,_change_hunks_js__WEBPACK_IMPORTED_MODULE_0__.FS)(own.map(({patch})=>patch).join(`
`))]))}async function listAdvisories({api,repository},{base,head}){return(await api.paginate(api.rest.dependencyGraph.diffRange,{...repository,basehead:`${base}...${head}`,per_page:100})).filter(dependency=>dependency.
change_type==="added").flatMap(({manifest,name,version,vulnerabilities})=>vulnerabilities.flatMap(({severity,advisory_ghsa_id:id2,advisory_summary:summary})=>severity==="critical"||severity==="high"?[
{manifest,name,version,severity,id:id2,summary}]:[]))}}),65358:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{Ez:()=>authorityOver,Gt:()=>readConversation,
U4:()=>interpret});var _findings_state_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(66047),_brief_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(9763),_commands_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(
24897),_status_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(50957),_threads_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(1078);async function readConversation(target){const[{me,threads},
comments]=await Promise.all([(0,_threads_js__WEBPACK_IMPORTED_MODULE_4__._f)(target.github,target.pull.number,target.id),(0,_brief_js__WEBPACK_IMPORTED_MODULE_1__.fg)(target)]);return{me,threads,comments,
briefs:(0,_brief_js__WEBPACK_IMPORTED_MODULE_1__.Yz)(comments,me,target.id)}}function authorityOver({pull,canWrite},settings){return async login=>login!==void 0&&(settings["self-dismiss"]||login!==pull.
author)&&await canWrite(login)}async function interpret(conversation,target,settings){const{threads,briefs}=conversation,may=authorityOver(target,settings),findings=new Map,inThreads=threads.map(({finding})=>finding);
for(const finding of inThreads)(findings.get(finding.id)?.state??"fixed")==="fixed"&&findings.set(finding.id,finding);for(const finding of briefs.flatMap(({state:state2})=>state2.findings))(!findings.
has(finding.id)||!finding.fix)&&findings.set(finding.id,finding);const{dismissals,notes}=await readDismissals(conversation,may),stored=briefs[0]?.state??(0,_findings_state_js__WEBPACK_IMPORTED_MODULE_0__.
p$)(),spentUsd=briefs.reduce((total,{state:state2})=>total+state2.spentUsd,0),state={...stored,findings:[...findings.values()],dismissals,spentUsd};return{...conversation,state,notes,override:await readOverride(
conversation,target,may)}}async function readDismissals({threads,comments},may){const dismissals={},refused=new Map;for(const{finding,isResolved,resolvedBy:by,ignoredResolver}of threads)!isResolved||finding.
state==="fixed"||by===void 0||by===ignoredResolver||by.endsWith("[bot]")||(await may(by)?dismissals[finding.id]={by,reason:"Resolved the thread."}:refused.set(finding.id,by));const written=[...threads.
flatMap(({finding,replies})=>replies.map(reply=>({...reply,about:finding.id}))),...comments];for(const each of written){const command=(0,_commands_js__WEBPACK_IMPORTED_MODULE_2__.R)(each.body);if(command?.
name!=="dismiss"||each.author===void 0)continue;const id2=command.id??("about"in each?each.about:void 0);id2!==void 0&&await may(each.author)&&(dismissals[id2]={by:each.author,reason:command.reason})}
const notes=[...new Set([...refused].filter(([id2])=>!dismissals[id2]).map(([,by])=>by))].map(by=>({kind:"dismissal",message:`${by} resolved a thread but may not dismiss findings here, so it stays ope\
n.`}));return{dismissals,notes}}async function readOverride({me,comments,briefs:[brief]},{github,pull,id:id2},may){let honoured;for(const{id:commentId,author,body,url,createdAt}of comments.toReversed()){
const command=(0,_commands_js__WEBPACK_IMPORTED_MODULE_2__.R)(body);if(command?.name!=="override"||author===void 0||!await may(author))continue;const override={by:author,reason:command.reason,url};if(brief?.
head===pull.head&&commentId>brief.after&&Date.parse(createdAt)>=Date.parse(brief.since)||(honoured??=(await new _status_js__WEBPACK_IMPORTED_MODULE_3__.s(github,pull.head,id2).history().catch(()=>[])).
filter(({state,creator})=>state==="success"&&creator===me).map(status=>status.url),honoured.includes(url)))return override}}}),50957:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{
__webpack_require__.d(__webpack_exports__,{s:()=>CommitStatus});var _support_text_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(15240);class CommitStatus{github;sha;context;ownId;pendingUrl;constructor(github,sha,context){
this.github=github,this.sha=sha,this.context=context}get wasSet(){return this.ownId!==void 0}async set(state,text,url){const{github,sha,context}=this;state==="pending"&&(this.pendingUrl=url);const description=(0,_support_text_js__WEBPACK_IMPORTED_MODULE_0__.
xv)(text.replace(/[\uD800-\uDFFF]/g,""),140),{data}=await github.api.rest.repos.createCommitStatus({...github.repository,sha,context,state,description,target_url:url});this.ownId=data.id}async history(){
const{api,repository}=this.github;return(await api.paginate(api.rest.repos.listCommitStatusesForRef,{...repository,ref:this.sha,per_page:100})).filter(({context})=>context.toLowerCase()===this.context.
toLowerCase()).map(({id:id2,state,target_url:url,creator})=>({id:id2,state,url,creator:creator?.login}))}async isOurs(){const[latest]=await this.history().catch(()=>[]);return latest===void 0||latest.
id===this.ownId||latest.state==="pending"&&latest.url===this.pendingUrl}}}),1078:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{DA:()=>threadMarker,
_f:()=>readThreads,hx:()=>setResolved});var _schema_validate_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(90722),_support_text_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(15240),_client_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(
77673),_markers_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(23400);const PAGE="pageInfo { hasNextPage endCursor }",COMMENTS=`${PAGE} nodes { fullDatabaseId url body viewerDidAuthor author { __\
typename login } }`,THREADS=`query ($owner: String!, $repo: String!, $number: Int!, $after: String) {
  viewer { login }
  repository(owner: $owner, name: $repo) { pullRequest(number: $number) { reviewThreads(first: 100, after: $after) {
    ${PAGE} nodes { id path line originalLine isResolved resolvedBy { login } comments(first: 30) { ${COMMENTS} } }
  } } }
}`,MORE_COMMENTS=`query ($id: ID!, $after: String) {
  node(id: $id) { ... on PullRequestReviewThread { comments(first: 100, after: $after) { ${COMMENTS} } } }
}`;async function readThreads(github,number,id2){const threads=[];for(let after=null;;){const data=await(0,_client_js__WEBPACK_IMPORTED_MODULE_2__.UG)(github,THREADS,{...github.repository,number,after}),
{pageInfo,nodes}=data.repository.pullRequest.reviewThreads;for(const node of nodes){const thread=node&&await ownThread(github,node,id2);thread&&threads.push(thread)}if(!pageInfo.hasNextPage)return{me:data.
viewer.login,threads};after=pageInfo.endCursor}}async function ownThread(github,node,id2){const[first,...replies]=node.comments.nodes,marker=first?.viewerDidAuthor?(0,_markers_js__WEBPACK_IMPORTED_MODULE_3__.
t7)("finding",id2,first.body):void 0;if(!first||!marker)return;for(let page=node.comments;page.pageInfo.hasNextPage;replies.push(...page.nodes))page=(await(0,_client_js__WEBPACK_IMPORTED_MODULE_2__.UG)(
github,MORE_COMMENTS,{id:node.id,after:page.pageInfo.endCursor})).node.comments;const stored=(0,_schema_validate_js__WEBPACK_IMPORTED_MODULE_0__.t)("state",{version:1,findings:[marker.data],spentUsd:0,
cache:{files:{}}}),finding="value"in stored?stored.value.findings[0]:void 0;return{id:node.id,commentId:Number(first.fullDatabaseId),url:first.url,isResolved:node.isResolved,resolvedBy:node.resolvedBy?.
login,ignoredResolver:marker.fields.resolver,finding:finding?followed(finding,node):salvage(marker.fields,node,first),damaged:!finding,replies:replies.flatMap(reply=>reply?[{id:Number(reply.fullDatabaseId),
body:reply.body,author:reply.author?.__typename==="User"?reply.author.login:void 0}]:[])}}function followed(finding,{path,line}){if(line===null||path!==finding.path||!finding.inline)return finding;const moved=line-
finding.inline.endLine;return{...finding,line:Math.max(1,finding.line+moved),endLine:finding.endLine&&Math.max(1,finding.endLine+moved)}}function salvage(fields,node,comment){const[title="",...body]=comment.
body.replace(/^.*/,"").replace(/<sub>.*/s,"").trim().split(`
`),source=["rule","import"].find(each=>each===fields.source)??"model";return{id:/^[0-9a-f]{8}$/.exec(fields.finding??"")?.[0]??Number(comment.fullDatabaseId).toString(16).padStart(8,"0").slice(-8),source,
state:fields.state==="fixed"?"fixed":"open",blocking:!1,path:node.path,line:node.line??node.originalLine??1,side:"head",place:"outside",quote:"",severity:["critical","medium"].find(each=>each===fields.
severity)??"high",confidence:"high",category:"bug",title:(0,_support_text_js__WEBPACK_IMPORTED_MODULE_1__.xv)((0,_support_text_js__WEBPACK_IMPORTED_MODULE_1__.TN)(title.replace(/^.*?\*\*: /,"")),160)||
"An earlier finding",body:(0,_support_text_js__WEBPACK_IMPORTED_MODULE_1__.xv)(body.join(`
`).trim(),4e3),origin:node.path,since:""}}function threadMarker(id2,finding,ignoredResolver){const{source,severity,state}=finding;return(0,_markers_js__WEBPACK_IMPORTED_MODULE_3__.en)("finding",{id:id2,
finding:finding.id,source,severity,state,resolver:ignoredResolver},finding)}async function setResolved(github,thread,resolved){const mutation=resolved?"resolveReviewThread":"unresolveReviewThread";await(0,_client_js__WEBPACK_IMPORTED_MODULE_2__.
UG)(github,`mutation ($id: ID!) { ${mutation}(input: { threadId: $id }) { thread { id } } }`,{id:thread.id})}}),97743:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.
d(__webpack_exports__,{oT:()=>Objection,b0:()=>acknowledge,Rf:()=>isForAnother,Dx:()=>objectionTo});async function react({api,repository},comment,content){const{reactions}=api.rest;return(await(comment.
inThread?reactions.createForPullRequestReviewComment:reactions.createForIssueComment)({...repository,comment_id:comment.id,content})).status===201}async function answer({api,repository},number,comment,body){
comment.inThread?await api.rest.pulls.createReplyForReviewComment({...repository,pull_number:number,comment_id:comment.replyTo??comment.id,body}):await api.rest.issues.createComment({...repository,issue_number:number,
body})}var brief=__webpack_require__(9763),commands=__webpack_require__(24897),github_record=__webpack_require__(65358),markdown=__webpack_require__(54285),wording=__webpack_require__(25594);class Objection extends Error{}
async function objectionTo({command,comment},target,record,settings){if(command.name==="unknown")return`That is not a command, or lacks its reason. Use ${commands.K}.`;if(command.name!=="dismiss"&&command.
name!=="override")return;if(!await(0,github_record.Ez)(target,settings)(comment.author))return"`self-dismiss` is off in this repository, so another maintainer has to do that.";if(command.name==="overr\
ide")return comment.inThread?"An override is for the whole commit. Write it as a comment on the pull request, not in a thread.":record.override?void 0:`When that was written, the brief did not report \
on the latest commit, ${(0,wording.Fu)(target.pull.head)}. Comment \`/agent-review\`, read the brief, and then override.`;const id2=command.id??record.threads.find(({replies})=>replies.some(reply=>comment.
inThread&&reply.id===comment.id))?.finding.id;return id2===void 0?"Name the finding: `/agent-review dismiss ID REASON`. The id is at the end of its comment.":record.state.findings.some(finding=>finding.
id===id2)?record.state.dismissals?.[id2]?void 0:"Write it as a comment on the pull request, or in the thread of that finding.":`${(0,markdown.aY)(target.id)} has no finding ${(0,markdown.aY)(id2)} her\
e.`}async function isForAnother({command,comment},target,{comments,me}){if(command.name!=="dismiss")return!1;for(const id2 of(0,brief.Hx)(comments,me).filter(each=>each!==target.id)){const{threads,briefs}=await(0,github_record.
Gt)({...target,id:id2}),findings=[...threads.map(({finding})=>finding),...briefs.flatMap(({state})=>state.findings)];if(threads.some(({commentId})=>commentId===comment.replyTo)||findings.some(finding=>finding.
id===command.id))return!0}return!1}async function acknowledge({command,comment},{github,pull},objection){const accepted=command.name==="review"||command.name==="full"?"eyes":"+1",isFirst=await react(github,
comment,objection===void 0?accepted:"confused");objection!==void 0&&isFirst&&await answer(github,pull.number,comment,objection)}}),12178:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{
__webpack_require__.d(__webpack_exports__,{F:()=>reviewPullRequest});var findings_state=__webpack_require__(66047),pull_request=__webpack_require__(52524),github_record=__webpack_require__(65358),github_status=__webpack_require__(
50957),load=__webpack_require__(54037),errors=__webpack_require__(87700),command=__webpack_require__(97743),hash=__webpack_require__(22119),findings_anchor=__webpack_require__(62181),carry=__webpack_require__(
98721),likeness=__webpack_require__(51140),verdict=__webpack_require__(87167);async function broughtOver(latest,started,change,inThreads){const known=new Set(started.findings.filter(({fix})=>!fix).map(
({id:id2})=>id2)),anchorer=new findings_anchor.x(change),findings=[];for(const theirs of latest.findings)if(theirs.fix||known.has(theirs.id)||theirs.since===change.head)findings.push(theirs);else{const{
finding,stands}=await(0,carry.U)(theirs,latest.findings,change,anchorer);(inThreads.has(finding.id)||stands&&finding.source==="model")&&findings.push(finding)}return{...latest,findings}}function reconcile(own,started,latest,settings){
const before=new Map(started.findings.map(finding=>[finding.id,finding])),findings=new Map([...own.state.findings,...own.report.findings].map(finding=>[finding.id,finding])),reported=new Set(own.report.
findings.map(({id:id2})=>id2)),arrived=latest.findings.filter(({id:id2})=>!before.has(id2)),renamed=new Map,unpaired=[...findings.values()].filter(({id:id2})=>!before.has(id2));for(const{id:id2}of unpaired)
findings.delete(id2);for(const theirs of arrived){const[twin]=unpaired.filter(ours=>isTwin(ours,theirs,unpaired)).sort((a,b)=>(0,likeness.$R)(b,theirs)-(0,likeness.$R)(a,theirs));twin&&(renamed.set(twin.
id,theirs.id),unpaired.splice(unpaired.indexOf(twin),1));const keepTheirs=!twin||outweighs(theirs,twin);findings.set(theirs.id,keepTheirs?theirs:{...twin,id:theirs.id}),reported.add(theirs.id)}for(const ours of unpaired){
const id2=findings.has(ours.id)?(0,hash.b)([ours.id,ours.title],8):ours.id;renamed.set(ours.id,id2),findings.set(id2,{...ours,id:id2}),reported.add(id2)}for(const theirs of latest.findings){const[was,
ours]=[before.get(theirs.id),findings.get(theirs.id)],cameBack=theirs.state!=="fixed"&&was?.state==="fixed"&&(ours?.state??"fixed")==="fixed",grew=was&&ours&&ours.state!=="fixed"&&outweighs(theirs,was)&&
outweighs(theirs,ours);!cameBack&&!grew||(findings.set(theirs.id,theirs),reported.add(theirs.id))}const all=[...findings.values()].map(finding=>(0,verdict.Sp)(finding,latest.dismissals?.[finding.id])),
rename=answer=>({...answer,ids:answer.ids.map(id2=>renamed.get(id2)??id2)}),{files,integration}=own.state.cache,kept=new Set([...own.state.findings.map(({id:id2})=>renamed.get(id2)??id2),...reported]),
report=(0,verdict.S4)({...own.report,findings:all.filter(({id:id2})=>reported.has(id2))},settings),judged=new Map(report.findings.map(finding=>[finding.id,finding])),theirFiles=Object.entries(latest.cache.
files).filter(([key])=>!(key in started.cache.files)),theirWhole=latest.cache.integration?.key===started.cache.integration?.key?void 0:latest.cache.integration;return{report,state:{...own.state,findings:all.
filter(({id:id2})=>kept.has(id2)).map(finding=>judged.get(finding.id)??finding),briefOnly:latest.briefOnly,spentUsd:Math.max(started.spentUsd,latest.spentUsd)+own.state.spentUsd-started.spentUsd,cache:{
files:Object.fromEntries([...theirFiles,...Object.entries(files).map(([key,answer])=>[key,rename(answer)])]),integration:integration?rename(integration):theirWhole}}}}function outweighs(a,b){const confirmed=({
verification})=>verification?.verdict==="confirmed",graver=verdict.f3[b.severity]-verdict.f3[a.severity];return a.state!=="fixed"&&(graver>0||graver===0&&confirmed(a)&&!confirmed(b))}function isTwin(ours,theirs,others){
if(ours.rule!==theirs.rule||ours.path!==theirs.path)return!1;if(ours.source!=="model")return ours.id===theirs.id;if(!(0,likeness.pC)(ours,theirs)&&!(0,likeness.EF)(ours,theirs))return!1;const alike=(0,likeness.
$R)(ours,theirs);if(ours.category!==theirs.category)return alike>=likeness.D.acrossPasses;const alone=others.every(other=>other===ours||!(0,likeness.EF)(other,ours));return alike>=likeness.D.acrossPushes||
alone&&ours.id===theirs.id}var wording=__webpack_require__(25594),brief=__webpack_require__(9763),client=__webpack_require__(77673),change_hunks=__webpack_require__(45957),comment=__webpack_require__(
54231),markdown=__webpack_require__(54285),support_text=__webpack_require__(15240),github_threads=__webpack_require__(1078);function placedOnGitHub(finding,patches){const own=finding.inline,hunks=own&&
patches.get(finding.path)?.();if(!own||!hunks)return own&&finding;const place=(0,change_hunks.GJ)(hunks,finding.side,own.line,own.endLine),same=place?.line===own.line&&place.endLine===own.endLine;return place&&
(same?finding:{...finding,inline:place,applicable:void 0})}async function postComments(target,findings){const{github,pull,id:id2}=target,on={...github.repository,pull_number:pull.number,commit_id:pull.
head},threads=async()=>(await(0,github_threads._f)(github,pull.number,id2)).threads,missing=async wanted=>{const posted=new Set((await threads()).map(({finding})=>finding.id));return wanted.filter(finding=>!posted.
has(finding.id))},send=(wanted,create)=>(0,client.Ur)(github,create,async()=>(await missing(wanted)).length<wanted.length?!0:void 0),refused=[];try{const body=`${(0,markdown.mG)(id2)}: ${(0,support_text.
LS)(findings.length,"new finding")} in ${(0,wording.Fu)(pull.head)}.`;await send(findings,()=>github.api.rest.pulls.createReview({...on,event:"COMMENT",body,comments:findings.map(each=>draftOf(each,id2))}))}catch(error){
if(!(0,client.Ro)(error,422))throw error;for(const finding of await missing(findings))await send([finding],()=>github.api.rest.pulls.createReviewComment({...on,...draftOf(finding,id2)})).catch(alone=>{
if((0,client.Ro)(alone,422))refused.push(finding.id);else if(!(alone instanceof client.y_))throw alone})}return{threads:await threads(),refused}}function draftOf(finding,id2){const{line,endLine}=finding.
inline??{line:finding.line,endLine:finding.line},side=finding.side==="head"?"RIGHT":"LEFT",body=`${(0,github_threads.DA)(id2,finding)}

${(0,comment.wQ)(finding)}`;return{path:finding.path,body,line:endLine,side,...endLine>line&&{start_line:line,start_side:side}}}async function updateThreads(target,{me,threads},report){const{api,repository}=target.
github,updated={written:[],errors:[]};let mayResolve=!0;const tryResolving=async(thread,resolved)=>{try{return mayResolve&&await(0,github_threads.hx)(target.github,thread,resolved),mayResolve}catch(error){
if(!(error instanceof client.y_))throw error;mayResolve=error.status!==403;const fix=mayResolve?error.fix:"To have threads resolved and reopened, give the token the permission contents: write.";return updated.
errors.push(new client.y_(`A thread was marked but not ${resolved?"resolved":"reopened"}. ${error.message}`,fix,error.status)),!1}};for(const thread of threads){const finding=currentFinding(thread,report);
if(!finding)continue;const resolves=finding.state!=="open"&&finding.state!==thread.finding.state&&!thread.isResolved;let resolver=resolves?me:thread.ignoredResolver;if(finding.state==="open"){const stale=thread.
finding.state==="fixed"?thread.resolvedBy:resolver;resolver=!thread.isResolved||await tryResolving(thread,!1)?void 0:stale}if(resolver===thread.ignoredResolver&&!differs(finding,thread))continue;const body=`${(0,github_threads.
DA)(target.id,finding,resolver)}

${(0,comment.wQ)(finding)}`;try{await api.rest.pulls.updateReviewComment({...repository,comment_id:thread.commentId,body})}catch(error){if(!(error instanceof client.y_))throw error;(0,client.Ro)(error,
404)||updated.errors.push(error);continue}updated.written.push(finding.id),resolves&&await tryResolving(thread,!0)}return updated}function threadsBehind({threads},report){const behind=threads.filter(thread=>{
const finding=currentFinding(thread,report);return finding&&finding.state!=="fixed"&&(thread.damaged||differs(finding,thread))});return new Set(behind.map(({finding})=>finding.id))}function currentFinding({
finding:stored},report){const finding=report.findings.find(({id:id2})=>id2===stored.id);if(finding){const asPosted=stored.applicable&&stored.quote===finding.quote&&stored.suggestion===finding.suggestion;
return{...finding,applicable:asPosted||void 0}}const dropped=report.dropped.find(({id:id2})=>id2===stored.id);if(!(!dropped||stored.state==="fixed"))return{...stored,state:"fixed",blocking:!1,fix:{commit:report.
head,by:"dropped",reason:dropped.reason}}}function differs(finding,thread){if(thread.damaged&&finding.quote==="")return finding.state==="fixed"!=(thread.finding.state==="fixed");const said=each=>JSON.
stringify([(0,comment.wQ)(each),each.state,each.path,each.origin,each.quote,each.since,each.confidence,each.verification?.verdict]);return said(finding)!==said(thread.finding)}async function publish(target,conversation,reviewed,options){
const{report,state}=reviewed,published={threads:conversation.threads,warnings:[]},attempt=async(what,write)=>{try{await write()}catch(error){if(!(error instanceof client.y_))throw error;published.warnings.
push({message:`${what} could not be posted. ${error.message}`,fix:error.fix})}},briefOnly=new Set(state.briefOnly),behind=threadsBehind(conversation,report);if(options.threads){const posted=new Set(conversation.
threads.map(({finding})=>finding.id)),wanted=(0,wording.lb)(report).filter(finding=>!posted.has(finding.id)&&!briefOnly.has(finding.id)&&!(0,verdict.Ge)(finding)).flatMap(finding=>placedOnGitHub(finding,
options.patches)??[]);for(const{id:id2}of wanted.splice(options.maxComments))briefOnly.add(id2);await attempt("The inline comments",async()=>{if(wanted.length===0)return;const{threads,refused}=await postComments(
target,wanted);published.threads=threads;for(const id2 of refused)briefOnly.add(id2)});const updated=await updateThreads(target,conversation,report);for(const id2 of updated.written)behind.delete(id2);
published.warnings.push(...updated.errors.slice(0,2).map(({message,fix})=>({message,fix})))}const inThreads=new Set(published.threads.map(({finding})=>finding.id)),findings=state.findings.filter(({id:id2})=>!inThreads.
has(id2)||behind.has(id2)),kept=findings.map(({id:id2})=>id2).filter(id2=>briefOnly.has(id2)),hidden={...state,findings,briefOnly:kept,dismissals:void 0};return await attempt("The brief",async()=>{published.
commentUrl=await(0,brief.kx)(target,conversation,report,hidden,briefOptions(target,report,published.threads))}),published}function briefOptions({id:id2,github},report,threads){const override="`/agent-\
review override REASON` passes this commit as it is",nextStep=report.verdict==="fail"?`Push a fix. For a false alarm, a maintainer comments \`/agent-review dismiss ID REASON\`, or resolves its thread an\
d comments \`/agent-review\`; ${override}.`:`A maintainer's comment \`/agent-review\` reviews what is missing; ${override}.`,threadUrls=new Map(threads.toReversed().map(({finding,url})=>[finding.id,url]));
return{id:id2,blobUrl:`${github.webUrl}/blob`,threadUrls,nextStep:`<sub>**Next:** ${nextStep}</sub>`}}async function conclude(run,host,progress,own){const{status,settings,misconfigured,warnings}=progress,
cancelled=host.signal?.aborted??!1;let mayWrite=!settings["dry-run"];const setStatus=async(state,text,url=run.runUrl)=>{try{return mayWrite&&await status.set(state,text,url),!0}catch(error){const{message,
fix}=(0,errors.WE)(error);return warnings.push({message:`The commit status could not be set. ${message}`,fix}),!status.wasSet}};cancelled&&(mayWrite&&=await status.isOurs(),progress.record?.override||
await setStatus("error","Incomplete: the run was cancelled"));let{report}=own,latest=progress.record,published={threads:latest?.threads??[],warnings:[]};try{const now=progress.record&&await refresh(run,
host,progress,progress.record,own);if(now&&([report,latest]=[now.reviewed.report,now.record]),now?.retargeted&&!cancelled&&(mayWrite&&=await status.isOurs()),now?.mayPublish&&mayWrite){const threads=progress.
reviewed&&!now.superseded;published=await publish(run.target,now.record,now.reviewed,{threads,maxComments:settings["max-comments"],patches:progress.patches})}}catch(error){const{message,fix}=(0,errors.
WE)(error);report=(0,verdict.S4)({...report,problems:[...report.problems,{message:`The result could not be published. ${host.masker.mask(message)}`,fix}]},settings)}const override=latest?.override;report=
{...report,override:override&&{by:override.by,reason:host.masker.mask(override.reason)}};let green=override!==void 0||(0,verdict.gf)(report,settings)&&!misconfigured&&!cancelled;if(!cancelled){const text=override?
`Overridden by ${override.by}. ${(0,wording.Pl)(report)}`:(0,wording.Pl)(report),state=green?"success":report.verdict==="fail"?"failure":"error";green=await setStatus(state,text,override?.url??published.
commentUrl)&&green}const all=new Map([...warnings,...published.warnings].map(warning=>[warning.message,warning])),brief2=briefOptions(run.target,report,published.threads);return{report,green,misconfigured,
brief:brief2,commentUrl:published.commentUrl,warnings:[...all.values()]}}async function refresh({target,late},{masker},{settings,change},started,own){const[pull,conversation]=await Promise.all([(0,pull_request.
T9)(target.github,target.pull.number),(0,github_record.Gt)(target)]),record=await(0,github_record.U4)(conversation,target,settings);for(const each of[record.override??[],Object.values(record.state.dismissals??
{})].flat())await masker.learn(each.reason),each.reason=masker.mask(each.reason);const inThreads=new Set(record.threads.flatMap(({finding})=>finding.fix?[]:finding.id)),latest=change?await broughtOver(
record.state,started.state,change,inThreads):record.state,{report,state}=reconcile(own,started.state,latest,settings),retargeted=pull.baseRef!==target.pull.baseRef,superseded=retargeted||pull.head!==target.
pull.head,notes=[...record.notes,...report.notes];pull.head!==target.pull.head&&notes.unshift({kind:"superseded",message:"A newer commit was pushed during this review, which does not cover it."});const problems=retargeted?
[{message:"The base branch changed during the review.",fix:"Run it again."}]:[],override=record.override&&{by:record.override.by,reason:record.override.reason},[before,now]=[started.briefs[0],record.briefs[0]],
untouched=before?.comment.body===now?.comment.body&&now?.head!==pull.head,reviewed={report:(0,verdict.S4)({...report,notes,override,problems:[...report.problems,...problems]},settings),state};return{record,
reviewed,superseded,retargeted,mayPublish:!superseded||untouched&&!late}}var run_host=__webpack_require__(69327),choose=__webpack_require__(34682);function stoppedReview(problems,where,state,settings){
return{report:(0,verdict.S4)({version:1,mode:"review",engine:(0,choose.n)(settings),base:where.base??"",head:where.head,summary:"",focus:[],intent:[],files:(where.files??[]).map(({path})=>({path,status:"\
failed",reason:"the review could not run"})),findings:state.findings.filter(({fix})=>!fix).map(finding=>(0,verdict.Sp)(finding,state.dismissals?.[finding.id])),dropped:[],problems,notes:[],usage:{sessions:0,
inputTokens:0,outputTokens:0,cachedTokens:0,costUsd:0,seconds:0}},settings),state}}const OVERRIDDEN={message:"an override starts no session",fix:"Comment /agent-review to have it reviewed."};async function reviewPullRequest(run,host){
const{target,order}=run,{github,pull,id:id2}=target,status=new github_status.s(github,pull.head,id2),{change,settings,record,faults,misconfigured}=await gather(run,host),warnings=[],write=async(what,send)=>{
try{settings["dry-run"]||await send()}catch(error){const{message,fix}=(0,errors.WE)(error);warnings.push({message:`${what} ${message}`,fix})}};if(order){const objection=record&&await(0,command.Dx)(order,
target,record,settings);if(record&&objection!==void 0&&await(0,command.Rf)(order,target,record))throw new command.oT("It is about a finding of another reviewer.");if(await write("The command could not\
 be acknowledged.",()=>(0,command.b0)(order,target,objection)),objection!==void 0)throw new command.oT(objection)}const state=record?.state??(0,findings_state.p$)(),progress={status,settings,change,record,
warnings,misconfigured,reviewed:!1,patches:new Map},stopped=problems=>{const masked=problems.map(({message,fix})=>({message:host.masker.mask(message),fix}));return stoppedReview(masked,change??pull,state,
settings)};if(!change||faults.length>0)return conclude(run,host,progress,stopped(faults));const pending=record?.override?void 0:write("The commit status could not be set.",()=>status.set("pending","Re\
viewing",run.runUrl)),patches=(0,pull_request.H3)(github,pull.number).catch(()=>new Map);let reviewed;try{reviewed=await(0,run_host.l)(host,change,settings,{state:run.full?(0,findings_state.t7)(state):
state,limitPullRequestCost:!run.asked,noSessions:order?.command.name==="override"?OVERRIDDEN:void 0,advisories:()=>(0,pull_request.YM)(github,change),noKeyFix:run.noKeyFix,workflow:run.workflow}),progress.
reviewed=!0}catch(error){progress.misconfigured=error instanceof errors.eb,reviewed=stopped([(0,errors.WE)(error)])}return await pending,host.signal?.aborted||(progress.patches=await patches),conclude(
run,host,progress,reviewed)}async function gather({target,checkout},host){const faults=[],orFault=async work=>{try{return await work}catch(error){faults.push((0,errors.WE)(error));return}},[change,conversation]=await Promise.
all([orFault((0,pull_request.$G)(target.github,target.pull,host,checkout)),orFault((0,github_record.Gt)(target))]),loaded=change&&await orFault((0,load.loadSettings)(host.given,path=>change.trees.policy.
read(path))),{settings,problems}=loaded??(0,load.j)(host.given);loaded||(settings["self-dismiss"]=!1);const record=conversation&&await orFault((0,github_record.U4)(conversation,target,settings));return{
change,settings,record,faults:[...problems,...faults],misconfigured:problems.length>0}}})};
