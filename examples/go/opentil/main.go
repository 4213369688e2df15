// Drafts a note, publishes it, finds it by its tag, meets a refusal and deletes it.
package main

import (
	"context"
	"errors"
	"fmt"

	. "triptych.example/scenarios/common"
	"triptych.example/scenarios/sdk/opentil"
)

func main() {
	entries := opentil.NewAPIClient(opentil.NewConfiguration()).EntriesAPI
	mei := context.WithValue(context.Background(), opentil.ContextAccessToken, "til_de300000000000000000000000000001")

	note := opentil.NewEntryToCreate("They come *typed*.")
	note.SetTitle("Generated Go")
	note.SetTagNames([]string{"go-sdk"})
	create := entries.CreateEntry(mei).CreateEntryRequest(*opentil.NewCreateEntryRequest(*note))
	draft := Must(create.Execute())
	Expect(draft.PublishedAt.Get() == nil, "a draft")

	entry := Must(entries.PublishEntry(mei, draft.Id).Execute())
	fmt.Printf("Published %s on %s\n", entry.Url, entry.GetPublishedAt().Format("2 January 2006"))

	page := Must(entries.ListEntries(mei).Tag("go-sdk").Execute())
	Expect(len(page.Data) == 1 && page.Data[0].Id == entry.Id, "the entry under its tag")

	// A refusal is an error that carries its typed body.
	_, _, err := create.Execute()
	var refusal *opentil.GenericOpenAPIError
	Expect(errors.As(err, &refusal), "a refusal of the same text")
	Expect(refusal.Model().(opentil.DuplicateEntry).Entry.Id == entry.Id, "the first entry in it")

	fmt.Println(Must(entries.DeleteEntry(mei, entry.Id).Execute()).Message)
}
