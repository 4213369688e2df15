// Hands the consent page's answer to the reference that asked for it.
new BroadcastChannel("oauth2-redirect").postMessage(location.search);
close();
