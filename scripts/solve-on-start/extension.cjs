// VS Code's command line can open a file but not run a command, so npm start loads this extension beside the real one.
const { commands, TabInputWebview, Uri, window, workspace } = require('vscode');

exports.activate = async ({ workspaceState }) => {
  // A window that was reloaded brings back its own tabs, even if the user has closed them all.
  const isReloaded = workspaceState.get('start', 'never') === process.env.MAXFLOW_START;
  await workspaceState.update('start', process.env.MAXFLOW_START);
  const tabs = window.tabGroups.all.flatMap((group) => group.tabs);
  if (isReloaded || tabs.some(({ input }) => input instanceof TabInputWebview)) return;
  const example = Uri.joinPath(workspace.workspaceFolders[0].uri, 'four-nodes.flow');
  await window.showTextDocument(example, { preview: false });
  await commands.executeCommand('maxflow.solve', example);
};
