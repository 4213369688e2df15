// Reads each case into its model and writes it back. The test fills in the list of models.
package main

import (
	"encoding/json"
	"log"
	"os"
	"reflect"

	sdk "roundtrip/sdk"
)

var models = map[string]reflect.Type{
	// MODELS
}

func main() {
	var cases []struct {
		Model string
		Value json.RawMessage
	}
	text, err := os.ReadFile(os.Args[1])
	check(err)
	check(json.Unmarshal(text, &cases))
	var results []map[string]any
	for _, sample := range cases {
		model := reflect.New(models[sample.Model]).Interface()
		if err := json.Unmarshal(sample.Value, model); err != nil {
			results = append(results, map[string]any{"error": err.Error()})
		} else {
			results = append(results, map[string]any{"value": model})
		}
	}
	text, err = json.Marshal(results)
	check(err)
	check(os.WriteFile(os.Args[2], text, 0o600))
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}
