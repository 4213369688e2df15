// Package common holds what the scenarios share.
package common

import (
	"log"
	"net/http"
)

// Must gives the answer of a call that has to succeed.
func Must[T any](answer T, _ *http.Response, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return answer
}

// Expect ends the scenario unless the claim holds.
func Expect(holds bool, claim string) {
	if !holds {
		log.Fatal("Expected ", claim)
	}
}
