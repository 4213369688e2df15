// Marlow logs in, opens a topic and writes under it. A guest reads that, and an admin tidies up.
package main

import (
	"context"
	"fmt"
	"net/http"
	"net/http/cookiejar"

	. "triptych.example/scenarios/common"
	e2 "triptych.example/scenarios/sdk/everything2"
)

const title = "Generated Go"

var ctx = context.Background()

// loggedIn gives a client whose jar holds the login's cookie.
func loggedIn(username string) *e2.APIClient {
	jar, _ := cookiejar.New(nil)
	configuration := e2.NewConfiguration()
	configuration.HTTPClient = &http.Client{Jar: jar}
	client := e2.NewAPIClient(configuration)
	credentials := e2.NewCredentials(username, "correct-horse")
	Must(client.SessionsAPI.LogIn(ctx).Credentials(*credentials).Execute())
	return client
}

func main() {
	guest, marlow, root := e2.NewAPIClient(e2.NewConfiguration()), loggedIn("marlow"), loggedIn("root")

	topic := Must(marlow.E2nodesAPI.CreateE2node(ctx).E2nodeToCreate(e2.E2nodeToCreate{Title: title}).Execute())
	text := e2.NewWriteupRequest(title, "idea", "<p>They come typed.</p>")
	writeup := Must(marlow.WriteupsAPI.CreateWriteup(ctx).WriteupRequest(*text).Execute())
	fmt.Printf("%s wrote %s\n", writeup.Author.Title, writeup.Title)

	// A union has a field for each of its kinds, and one of them is set.
	found := Must(guest.NodesAPI.FindNode(ctx, "e2node", title).Execute()).E2node
	Expect(len(found.Group) == 1 && found.Group[0].NodeId == writeup.NodeId, "the writeup under its topic")

	// This API sends many refusals with status 200.
	user := Must(guest.UsersAPI.LookupUser(ctx).Username("nobody at all").Execute())
	fmt.Println(user.Failure.Error)

	Must(root.WriteupsAPI.DeleteWriteup(ctx, writeup.NodeId).Execute())
	Must(root.E2nodesAPI.DeleteE2node(ctx, topic.NodeId).Execute())
}
