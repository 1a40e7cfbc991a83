<script setup lang="ts">
import { CHOICES_OF_LANGUAGE, usePlayground } from './playground.js';
import { PRESETS } from './presets.js';
import { Terminal } from './terminal.js';

// prettier-ignore
const {
  state, editor, screen, input, answer, name, isBusy, preset, lines, copyLabel, copyLink, menu, complete, choose, onKey,
} = usePlayground();
</script>

<template>
  <main class="playground">
    <header>
      <h1>Playground</h1>
      <label>
        Preset
        <select v-model="preset" name="preset">
          <option v-if="!preset" value="" disabled>Your own</option>
          <option v-for="{ id, title } in PRESETS" :key="id" :value="id">{{ title }}</option>
        </select>
      </label>
      <label v-if="CHOICES_OF_LANGUAGE.length > 1">
        Language
        <select v-model="state.language" name="language">
          <option v-for="{ tag, title } in CHOICES_OF_LANGUAGE" :key="tag" :value="tag">{{ title }}</option>
        </select>
      </label>
      <button type="button" @click="copyLink">{{ copyLabel }}</button>
    </header>

    <div ref="editor" class="editor"></div>

    <section class="terminal">
      <div class="line">
        <span class="prompt">$ {{ name }}</span>
        <input
          ref="input"
          v-model="state.line"
          aria-label="Command line"
          aria-describedby="playground-keys"
          autocapitalize="off"
          autocomplete="off"
          autocorrect="off"
          spellcheck="false"
          @keydown="onKey"
        />
        <button type="button" title="Complete the word at the cursor" @click="complete">Tab</button>
      </div>
      <ul v-if="menu" class="menu" aria-label="Completions">
        <li v-for="candidate in menu.candidates" :key="candidate.value">
          <button type="button" @click="choose(candidate)">
            <b>{{ candidate.value }}</b> <span class="dim">{{ candidate.description }}</span>
          </button>
        </li>
        <li v-if="menu.candidates.length === 0" class="dim">Nothing to complete here.</li>
      </ul>
      <div ref="screen" class="screen" aria-live="polite" :aria-busy="isBusy">
        <Terminal v-if="answer.printed" class="printed" :text="answer.printed" />
        <Terminal v-if="answer.problem" class="problem" :text="answer.problem" />
        <template v-if="answer.values">
          <p class="note">values</p>
          <Terminal class="values" :text="answer.values" />
        </template>
        <p v-if="answer.exitCode" class="note exit">exit code {{ answer.exitCode }}</p>
      </div>
    </section>

    <p class="tries">
      Try
      <button v-for="line in lines" :key="line" type="button" @click="state.line = line">{{ line }}</button>
    </p>
    <p id="playground-keys" class="note">
      Tab completes; press Esc first to move on instead. Export a parser, or paste a program from the manual:
      it runs in your browser up to the call that parses, with no files and no network. Types are not checked
      here.
    </p>
  </main>
</template>

<style src="./playground.css"></style>
